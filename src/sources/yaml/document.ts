import type { z } from 'zod';
import type { Path, Problem } from '../../core/model/errors';
import { quote } from '../../core/text/quote';
import { asMessage, say, sentenceIn, together, type Part, type Sentence } from '../../core/text/sentence';
import { didYouMean } from '../../core/text/suggestion';
import { decodeText } from '../decode-text';
import { positionsIn, type Place, type PlacedProblem } from './places';
import { kindOf, unexpected } from './shape-faults';
import { isMapping, readYaml, type Conventions, type Node } from './tree';

/** A kind of file: a mapping of sections, each of which may be left out. */
export interface Format<Content> extends Conventions {
  readonly shape: z.ZodType<Content>;
  /** What to say of a file that is something else, or empty. */
  withoutSections(found: Part | undefined): Sentence;
}

export interface Document<Content> {
  /** What is well formed, so that its meaning can be checked even when other parts are not. */
  readonly content: Content;
  readonly problems: readonly PlacedProblem[];
  readonly notices: readonly Sentence[];
  place<T extends { readonly path: Path }>(finding: T): T & Place;
}

export function readDocument<Content>(bytes: Buffer, format: Format<Content>): Document<Content> {
  const { text, notice } = decodeText(bytes);
  // Taken apart, so that `place` does not keep the whole tree in memory while the file is applied.
  const { root, faults, offsetOf } = readYaml(text, format);
  const positionOf = positionsIn(text);
  const place: Document<Content>['place'] = (finding) => ({ ...finding, ...positionOf(offsetOf(finding.path)) });
  const problems = faults.map(({ message, offset }) => ({ ...invalid(message, []), ...positionOf(offset) }));
  const report = (problem: Problem) => problems.push(place(problem));
  if (root !== undefined && !isMapping(root))
    report(invalid(format.withoutSections(root === null ? undefined : kindOf(root)), []));
  const content = readShape(isMapping(root) ? root : {}, format.shape, report);
  return { content, problems, notices: notice ? [notice] : [], place };
}

const invalid = (message: Sentence, path: Path): Problem => ({ code: 'INVALID', message, path });

/** Reports each misshapen part, takes it out, and reads what is left. Every round takes something out, so it ends. */
function readShape<Content>(root: Node, shape: z.ZodType<Content>, report: (problem: Problem) => void): Content {
  const readFields = (node: Node) => shape.safeParse(node, { error: wordIssue });
  let result = readFields(root);
  if (result.success) return result.data;
  result.error.issues.flatMap(problemsOf).forEach(report);
  const rest = unshared(root);
  while (!result.success) {
    const removals = result.error.issues.flatMap(problemsOf).map(({ path }) => remover(rest, path));
    for (const remove of removals) remove();
    result = readFields(rest);
  }
  return result.data;
}

/** A copy in which each alias has a node of its own, since a node may be wrong in one place and right in another. */
function unshared(node: Node): Node {
  if (Array.isArray(node)) return node.map(unshared);
  return isMapping(node) ? Object.fromEntries(Object.entries(node).map(([key, part]) => [key, unshared(part)])) : node;
}

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  const path = issue.path as Path;
  if (issue.code === 'invalid_union') {
    // The alternative that was meant is the one of the right kind: a text, a list or a mapping.
    const meant = issue.errors.find((issues) => !issues.some(isOfOtherKind)) ?? issue.errors[0] ?? [];
    return meant.flatMap((inner) => problemsOf({ ...inner, path: [...path, ...inner.path] }));
  }
  if (issue.code !== 'unrecognized_keys') return [invalid(sentenceIn(issue.message), path)];
  const known = issue.message.split(' ').filter((field) => field !== '$schema');
  return issue.keys.map((key) => {
    const advice = didYouMean(key, known) ?? say('text.knownFields', { fields: known.join(', ') });
    return invalid(together(say('shape.unknownField', { field: quote(key) }), advice), [...path, key]);
  });
}

const isOfOtherKind = ({ code, path }: z.core.$ZodIssue) => code === 'invalid_type' && path.length === 0;

function wordIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.input === undefined)
    return asMessage(say('shape.fieldRequired', { field: quote(String(issue.path?.at(-1))) }));
  const expected = say(
    issue.expected === 'array'
      ? 'shape.aList'
      : issue.expected === 'object'
        ? 'shape.anEntry'
        : issue.expected === 'map'
          ? 'shape.aMapping'
          : 'shape.aPlainValue',
  );
  return asMessage(unexpected(expected, issue.input as Node));
}

/** Removes the thing at the path or, where it is absent, the entry that lacks it. */
function remover(root: Node, path: Path): () => void {
  let [parent, step]: [object, string | number] = [{}, ''];
  let node: unknown = root;
  for (const next of path) {
    if (typeof node !== 'object' || node === null || !Object.hasOwn(node, next)) break;
    [parent, step, node] = [node, next, Reflect.get(node, next) as unknown];
  }
  return () => (Array.isArray(parent) ? Reflect.set(parent, step, undefined) : Reflect.deleteProperty(parent, step));
}

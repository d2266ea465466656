import type { Clearances } from './clearances';
import type { ReplyPath, ServiceError } from './placement';
import type { Rewritten } from './rewrite';
import type { Rulebook } from './rules/rulebook';
import type { Shape } from './shapes';

/** The service's errors at one place of its reply, and below it. */
export class ErrorTree<E> {
  readonly here: E[] = [];
  readonly below = new Map<string | number, ErrorTree<E>>();

  /** Each, with its path from here. */
  *all(path: ReplyPath = []): Generator<readonly [E, ReplyPath]> {
    for (const error of this.here) yield [error, path];
    for (const [key, tree] of this.below) yield* tree.all([...path, key]);
  }
}

/** No reply is so deep. */
const LONGEST_PATH = 1000;

const isPath = (path: unknown): path is ReplyPath =>
  Array.isArray(path) &&
  path.length <= LONGEST_PATH &&
  path.every((key) => typeof key === 'string' || typeof key === 'number');

/** An error without a path that can be read stays at the root. */
export function treeOf<E extends ServiceError>(errors: readonly E[]): ErrorTree<E> {
  const root = new ErrorTree<E>();
  for (const error of errors) {
    let tree = root;
    for (const key of isPath(error.path) ? error.path : []) {
      const next = tree.below.get(key) ?? new ErrorTree<E>();
      tree.below.set(key, next);
      tree = next;
    }
    tree.here.push(error);
  }
  return root;
}

/** Whether an object of this shape would be admitted, whatever its type and its context. */
export const admitsAny = (shape: Shape, clearances: Clearances): boolean =>
  shape.all().every(({ rules }) => !clearances.onObject(rules, undefined));

/** Whether all that the service was asked for would be admitted, whatever its context. */
export const admitsAll = ({ types, sites }: Rewritten, rulebook: Rulebook, clearances: Clearances): boolean =>
  types.every((type) => !clearances.onObject(rulebook.rulesOf(type), undefined)) &&
  sites.every((site) => !clearances.onField(site, undefined));

/**
 * Whether the caller may see an error whose null has swallowed the objects on its path, and their contexts with them.
 * That is so only if all that could have been there would be admitted.
 */
export function mayShow(shape: Shape, path: ReplyPath, clearances: Clearances): boolean {
  let shapes = [shape];
  for (const key of path) {
    if (typeof key === 'number') continue;
    const holders = shapes.flatMap((each) => each.all()).filter(({ fields }) => fields.some((one) => one.key === key));
    const fields = holders.flatMap((holder) => holder.fields.filter((field) => field.key === key));
    const isAdmitted =
      holders.length > 0 &&
      holders.every(
        ({ rules, node }) => !clearances.onObject(rules, undefined) && (!node || admitsAny(node.shape, clearances)),
      ) &&
      fields.every(({ site }) => !site || !clearances.onField(site, undefined));
    if (!isAdmitted) return false;
    shapes = [...new Set(fields.flatMap(({ below }) => below ?? []))];
  }
  // An error at an item of a list is about an object that was there. One at a field has found none.
  return typeof path.at(-1) !== 'number' || shapes.every((each) => admitsAny(each, clearances));
}

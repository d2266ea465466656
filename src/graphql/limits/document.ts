import { maxAliasesRule } from '@escape.tech/graphql-armor-max-aliases';
import { maxDepthRule } from '@escape.tech/graphql-armor-max-depth';
import {
  GraphQLError,
  Kind,
  Lexer,
  parse,
  Source,
  TokenKind,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import type { Config } from '../../config';
import { messageOf, VarcoError } from '../../model/errors';
import { fragmentsOf } from './fragments';

export const tooMuch = (message: string): VarcoError => new VarcoError('LIMIT_EXCEEDED', message);

/** Validation compares every two selections of one field, so a short document could otherwise take minutes. */
const MOST_REPEATS = 100;

export interface Screened {
  /** Undefined if it does not parse, which is for the GraphQL server to say. */
  readonly document: DocumentNode | undefined;
  readonly introspects: boolean;
}

/** Refuses a document that is too large, in time that is linear in its size, before anything slower reads it. */
export function screenDocument(
  query: string,
  schema: GraphQLSchema,
  limits: Config,
  maxTokens = limits.maxTokens,
): Screened {
  let document: DocumentNode;
  try {
    checkTokens(query, maxTokens, limits.maxDepth);
    document = parse(query);
  } catch (error) {
    if (error instanceof GraphQLError) return { document: undefined, introspects: false };
    throw error;
  }
  const introspects = checkExpansion(document, limits);
  try {
    const depth = maxDepthRule({ n: limits.maxDepth, flattenFragments: true, ignoreIntrospection: false });
    validate(schema, document, [depth, maxAliasesRule({ n: limits.maxAliases, allowList: [] })]);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw tooMuch(messageOf(error).replace('Syntax Error: ', ''));
  }
  return { document, introspects };
}

const OPENING: TokenKind[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L];
const CLOSING: TokenKind[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R];

/** The parser recurses, so nesting is checked ahead of it. Inline fragments and arguments nest beyond the fields. */
function checkTokens(query: string, maxTokens: number, maxDepth: number): void {
  const lexer = new Lexer(new Source(query));
  // Comments are tokens too, which the parser would skip uncounted.
  for (
    let [count, depth, token] = [0, 0, lexer.token];
    token.kind !== TokenKind.EOF;
    token = token.next ?? lexer.token
  ) {
    if (!token.next) lexer.advance();
    if (count++ > maxTokens) throw tooMuch(`A document has at most ${maxTokens} tokens.`);
    depth += OPENING.includes(token.kind) ? 1 : CLOSING.includes(token.kind) ? -1 : 0;
    if (depth > 3 * maxDepth) throw tooMuch(`Query depth limit of ${maxDepth} exceeded.`);
  }
}

/** Walks the document as it will be executed, with fragments expanded. Tells whether it introspects. */
function checkExpansion(document: DocumentNode, { maxFields, maxDepth }: Config): boolean {
  const fragments = fragmentsOf(document);
  const walked = new Set<SelectionSetNode>();
  let [count, introspects] = [0, false];
  interface Place {
    repeats: number;
    readonly below: Map<string, Place>;
  }

  function walk(set: SelectionSetNode, place: Place, within: readonly SelectionSetNode[]): void {
    if (within.includes(set)) return; // a cycle, which validation reports
    if (within.length > 3 * maxDepth) throw tooMuch(`Query depth limit of ${maxDepth} exceeded.`);
    walked.add(set);
    for (const selection of set.selections) {
      if (++count > maxFields)
        throw tooMuch(`A document has at most ${maxFields} fields, with its fragments expanded.`);
      const isField = selection.kind === Kind.FIELD;
      const key = isField ? (selection.alias ?? selection.name).value : '...';
      const here = place.below.get(key) ?? { repeats: 0, below: new Map<string, Place>() };
      place.below.set(key, here);
      if (++here.repeats > MOST_REPEATS)
        throw tooMuch(`One place of a document selects "${key}" at most ${MOST_REPEATS} times.`);
      introspects ||= isField && ['__schema', '__type'].includes(selection.name.value);
      const inner = selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection;
      if (inner?.selectionSet) walk(inner.selectionSet, isField ? here : place, [...within, set]);
    }
  }

  // Operations first. A fragment that none of them uses is validated all the same.
  for (const kind of [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION]) {
    for (const definition of document.definitions) {
      if (definition.kind !== kind || !('selectionSet' in definition) || walked.has(definition.selectionSet)) continue;
      walk(definition.selectionSet, { repeats: 0, below: new Map() }, []);
    }
  }
  return introspects;
}

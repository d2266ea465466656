import type { DimensionFragment, DimensionType } from '../generated/operations';

export const OPERATORS = {
  TREE: ['within', '=', '!=', 'in'],
  STRING: ['=', '!=', 'in'],
  NUMBER: ['=', '!=', '<', '<=', '>', '>=', 'in'],
  DATE: ['=', '!=', '<', '<=', '>', '>=', 'in'],
  BOOLEAN: ['=', '!='],
} as const satisfies Record<DimensionType, string[]>;

export type Operator = (typeof OPERATORS)[DimensionType][number];

/** A rule as the builder holds it. Its values are as they were typed. */
export type Term = Condition | Junction;
export interface Condition {
  negated: boolean;
  dimension: string;
  operator: Operator;
  values: string[];
}
export interface Junction {
  negated: boolean;
  join: 'and' | 'or';
  terms: Term[];
}

type Operand = string | number | boolean | { user: string };
type Tree =
  | { all: Tree[] }
  | { any: Tree[] }
  | { not: Tree }
  | { dimension: string; operator: Operator; values: Operand[] };

export const NO_RULE: Junction = { negated: false, join: 'and', terms: [] };
export const takesList = (operator: Operator): operator is 'in' | 'within' =>
  operator === 'in' || operator === 'within';

/** A user's attribute, or a text that is in quotes already. */
const VERBATIM = /^(user\.|")/;

function typed(operand: Operand): string {
  if (typeof operand === 'object') return `user.${operand.user}`;
  return VERBATIM.test(String(operand)) ? JSON.stringify(operand) : String(operand);
}

function termOf(tree: Tree): Term {
  if ('not' in tree) {
    const term = termOf(tree.not);
    return term.negated ? { ...NO_RULE, negated: true, terms: [term] } : { ...term, negated: true };
  }
  if ('dimension' in tree) return { ...tree, negated: false, values: tree.values.map(typed) };
  return 'all' in tree
    ? { ...NO_RULE, terms: tree.all.map(termOf) }
    : { ...NO_RULE, join: 'or', terms: tree.any.map(termOf) };
}

/** From a rule's `tree`. */
export function junctionOf(tree: unknown): Junction {
  const term = termOf(tree as Tree);
  return 'terms' in term && !term.negated ? term : { ...NO_RULE, terms: [term] };
}

/** A condition that lacks its value is printed so, to be refused. Leaving it out would widen the rule. */
export function printTerm(term: Term, dimensions: readonly DimensionFragment[], nested = false): string {
  const not = term.negated ? 'not ' : '';
  if ('terms' in term) {
    const text = term.terms.map((inner) => printTerm(inner, dimensions, true)).join(` ${term.join} `);
    return nested ? `${not}(${text})` : text;
  }
  const type = dimensions.find(({ key }) => key === term.dimension)?.type;
  const operands = term.values
    .filter(Boolean)
    .map((value) => (type === 'NUMBER' || type === 'BOOLEAN' || VERBATIM.test(value) ? value : JSON.stringify(value)));
  const list = operands.join(', ');
  return `${not}${term.dimension} ${term.operator} ${term.operator === 'in' || operands.length > 1 ? `[${list}]` : list}`;
}

import { joinSorted } from './normal-form';
import { printRule } from './print';
import { compare, join, not, termsOf, type Junction, type Operand, type Rule } from './rule';

/** Shortens a rule in normal form: single values go back into lists, and what alternatives share is said once. */
export function compact(rule: Rule): Rule {
  if (rule.kind !== 'all' && rule.kind !== 'any') return rule;
  const terms = rule.terms.map(compact);
  const flat = (rule.kind === 'any' ? factorOut(terms) : terms).flatMap((term) => termsOf(rule.kind, term));
  return joinSorted(rule.kind, gatherLists(rule.kind, flat));
}

/** `a and x or a and y` becomes `a and (x or y)`. */
function factorOut(alternatives: Rule[]): Rule[] {
  const uses = new Map<string, { factor: Rule; users: Set<Rule> }>();
  for (const alternative of alternatives) {
    for (const factor of termsOf('all', alternative)) {
      const text = printRule(factor);
      uses.set(text, { factor, users: (uses.get(text)?.users ?? new Set<Rule>()).add(alternative) });
    }
  }
  const [commonest] = [...uses].sort(([, a], [, b]) => b.users.size - a.users.size);
  if (!commonest || commonest[1].users.size < 2) return alternatives;

  const [text, { factor, users }] = commonest;
  const withoutFactor = (alternative: Rule) =>
    join(
      'all',
      termsOf('all', alternative).filter((term) => printRule(term) !== text),
    );
  const factored = joinSorted('all', [factor, compact(joinSorted('any', [...users].map(withoutFactor)))]);
  return [factored, ...factorOut(alternatives.filter((alternative) => !users.has(alternative)))];
}

interface ValueList {
  readonly dimension: string;
  readonly operator: 'in' | 'within';
  readonly values: readonly Operand[];
}

function gatherLists(kind: Junction['kind'], terms: Rule[]): Rule[] {
  const lists = new Map<string, ValueList & { values: Operand[] }>();
  const others: Rule[] = [];
  for (const term of terms) {
    const part = kind === 'any' ? acceptedValues(term) : excludedValues(term);
    if (!part) {
      others.push(term);
      continue;
    }
    const key = `${part.dimension} ${part.operator}`;
    const list = lists.get(key) ?? { ...part, values: [] };
    for (const value of part.values) list.values.push(value);
    lists.set(key, list);
  }
  const gathered = [...lists.values()].map(({ dimension, operator, values: repeated }) => {
    const values = [...new Set(repeated)].sort((a, b) => (a < b ? -1 : 1));
    if (operator === 'in' && values.length === 1) return compare(dimension, kind === 'any' ? '=' : '!=', values);
    return kind === 'any' ? compare(dimension, operator, values) : not(compare(dimension, operator, values));
  });
  return [...gathered, ...others];
}

function acceptedValues(term: Rule): ValueList | undefined {
  if (term.kind !== 'comparison') return undefined;
  if (term.operator === 'within') return { ...term, operator: 'within' };
  return term.operator === '=' || term.operator === 'in' ? { ...term, operator: 'in' } : undefined;
}

function excludedValues(term: Rule): ValueList | undefined {
  if (term.kind === 'not') return acceptedValues(term.term);
  return term.kind === 'comparison' && term.operator === '!=' ? { ...term, operator: 'in' } : undefined;
}

import type { Domain, Domains } from './domain';
import { isTrueOf } from './evaluate';
import { representatives } from './representatives';
import { comparisonsOf, constant, replaceComparisons, TRUE, type Rule, type Value } from './rule';
import { Solver } from './solver';

/**
 * Values that make a rule true, whatever the other dimensions are, chosen to be read by people. Undefined if there are
 * none, or if the solver's budget does not reach. Operands must be plain values. Flags get values as dimensions do.
 */
export function witnessOf(rule: Rule, domains: Domains): Map<string, Value> | undefined {
  const comparisons = comparisonsOf(rule);
  const dimension = comparisons[0]?.dimension;
  if (dimension === undefined) return rule === TRUE ? new Map() : undefined;

  const [domain, solver] = [domains.get(dimension), new Solver(domains)];
  const own = comparisons.filter((each) => each.dimension === dimension);
  const mentioned = new Set(own.flatMap(({ values }) => values as Value[]));
  const tried = new Set<string>();
  for (const value of [...readable(domain, mentioned), ...(representatives(domain, mentioned, false) as Value[])]) {
    const truths = own.map((each) => Number(isTrueOf(each, value, domain))).join('');
    if (tried.has(truths)) continue;
    tried.add(truths);
    const rest = replaceComparisons(rule, (each) =>
      each.dimension === dimension ? constant(isTrueOf(each, value, domain)) : each,
    );
    if (!solver.isImpossible(rest)) return witnessOf(rest, domains)?.set(dimension, value);
  }
  return undefined;
}

/** To be tried before the solver's own, among which are 1.8e308 and the empty string. */
function readable(domain: Domain | undefined, mentioned: Set<Value>): Value[] {
  if (domain?.type === 'string') return [...mentioned, 'other'];
  if (domain?.type !== 'number') return [];
  return ([...mentioned] as number[]).flatMap((number) => [number, Math.floor(number) + 1, Math.ceil(number) - 1]);
}

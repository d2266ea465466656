import type { Domains } from './domain';
import { isTrueOf } from './evaluate';
import { representatives } from './representatives';
import { and, comparisonsOf, constant, not, replaceComparisons, termsOf, type Rule, type Value } from './rule';

/** Counted in comparisons decided, a list costing one for every sixteen values. Not in time, so that all nodes agree. */
const BUDGET = 200_000;

/**
 * Decides whether any complete context satisfies a rule, by trying representative values of one dimension at a time.
 * Operands must be plain values. A dimension that `domains` lacks is a free boolean, which lets callers add their own.
 * All questions to one solver share its budget; past it the solver proves nothing.
 */
export class Solver {
  private budget = BUDGET;

  constructor(
    private readonly domains: Domains,
    private readonly openTrees = false,
  ) {}

  get exhausted(): boolean {
    return this.budget < 0;
  }

  /** True only with proof. */
  isImpossible(rule: Rule): boolean {
    if (rule.kind === 'constant') return !rule.value;
    if (this.exhausted) return false;
    if (rule.kind === 'any') return rule.terms.every((term) => this.isImpossible(term));

    const comparisons = comparisonsOf(rule);
    this.budget -= comparisons.length;
    // A comparison that must hold by itself rules out most values at once.
    const [required] = termsOf('all', rule).flatMap((term) => (isLiteral(term) ? comparisonsOf(term) : []));
    const dimension = (required ?? comparisons[0])?.dimension ?? '';
    const mentioned = comparisons.flatMap((each) => (each.dimension === dimension ? (each.values as Value[]) : []));
    return representatives(this.domains.get(dimension), new Set(mentioned), this.openTrees).every(
      (value) => !this.exhausted && this.isImpossible(this.assign(rule, dimension, value)),
    );
  }

  /** True only with proof that `outer` holds wherever `inner` does. */
  contains(outer: Rule, inner: Rule): boolean {
    return outer === inner || this.isImpossible(and(inner, not(outer)));
  }

  private assign(rule: Rule, dimension: string, value: Value): Rule {
    const domain = this.domains.get(dimension);
    return replaceComparisons(rule, (comparison) => {
      this.budget -= 1 + (comparison.values.length >> 4);
      return comparison.dimension === dimension ? constant(isTrueOf(comparison, value, domain)) : comparison;
    });
  }
}

export const isLiteral = (rule: Rule): boolean => (rule.kind === 'not' ? rule.term : rule).kind === 'comparison';

import type { Domains } from '../rules/domain';
import { printRule } from '../rules/print';
import { FALSE, TRUE, type Rule } from '../rules/rule';
import { simplify } from '../rules/simplify';
import { Solver } from '../rules/solver';

export type Outcome = 'ALLOW' | 'DENY' | 'CONDITIONAL';

export const outcomeOf = (scope: Rule): Outcome =>
  scope === TRUE ? 'ALLOW' : scope === FALSE ? 'DENY' : 'CONDITIONAL';

/** Turns what is left of a formula into a scope, once for each distinct rule, since a user's roles share few. */
export class Scopes {
  private known: Map<Rule | string, Rule> | undefined;

  constructor(private readonly domains: Domains) {}

  of(remainder: Rule): Rule {
    if (remainder.kind === 'constant') return remainder;
    this.known ??= new Map();
    let scope = this.known.get(remainder);
    if (scope) return scope;
    const text = printRule(remainder);
    scope = this.known.get(text);
    scope ??= new Solver(this.domains).isImpossible(remainder) ? FALSE : simplify(remainder, this.domains);
    this.known.set(remainder, scope).set(text, scope);
    return scope;
  }
}

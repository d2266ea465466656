import { NO_CONTEXT } from '../../core/engine/context';
import { withoutFlags } from '../../core/engine/open-formula';
import { isUserRole } from '../../core/model/built-ins';
import type { RoleRecord } from '../../core/model/records';
import { dimensionsBehind, hasElision } from '../../core/rules/condense';
import type { Domains } from '../../core/rules/domain';
import { printRule } from '../../core/rules/print';
import { and, FALSE, not, or, TRUE, type Rule } from '../../core/rules/rule';
import { simplify, whenTrue } from '../../core/rules/simplify';
import { Solver } from '../../core/rules/solver';
import { quote } from '../../core/text/quote';
import { say, series, type Part, type Sentence } from '../../core/text/sentence';
import type { Caller } from '../../read/caller';
import type { ScopeChange } from './scope-changes';

export interface MissingAuthority {
  readonly code: 'NOT_ADMINISTERED' | 'NOT_PROVEN';
  /** Names the role and the contexts, and ends without a stop. */
  readonly clause: Sentence;
}

/** What a caller administers now, and whether a change stays within it. */
export class Authority {
  private readonly scopes = new Map<number, Rule>();
  private readonly verdicts = new Map<string, MissingAuthority | null>();

  constructor(
    private readonly caller: Caller,
    private readonly domains: Domains,
  ) {}

  isLimitedFor(role: RoleRecord): boolean {
    return this.scopeOf(role) !== TRUE;
  }

  isNoneFor(role: RoleRecord): boolean {
    return this.scopeOf(role) === FALSE;
  }

  /** Null only with proof that the caller administers the role wherever the two sides differ. */
  missingFor(change: ScopeChange): MissingAuthority | null {
    if (change.before === change.after) return null;
    const [before, after] = [printRule(change.before), printRule(change.after)];
    if (before === after) return null;
    const key = `${change.role.id}\n${before}\n${after}`;
    let gap = this.verdicts.get(key);
    if (gap === undefined) this.verdicts.set(key, (gap = this.judge(change)));
    return gap;
  }

  private judge({ role, before, after }: ScopeChange): MissingAuthority | null {
    const scope = this.scopeOf(role);
    const outside = not(scope);
    // Trees are open, since a rule without a unit also covers units to come. Incomplete contexts count too: a denial on
    // `year < 1 and year > 1` applies nowhere, and still stops everyone who asks without a year.
    const solver = new Solver(this.domains, true);
    const changed = difference(whenTrue(before), whenTrue(after));
    const isWithinScope = solver.isImpossible(and(changed, whenTrue(outside)));
    // A request can be asked again with its unit, but a user who has none is outside every unit.
    if (isWithinScope && (!isUserRole(role.key) || solver.contains(whenTrue(scope), changed))) return null;
    if (isWithinScope && !solver.exhausted) {
      const attributes = series('or', dimensionsBehind(scope).map(quote));
      return {
        code: 'NOT_ADMINISTERED',
        clause: say('guard.notAdministeredWithout', { role: quote(role.key), attributes }),
      };
    }

    const lacked = simplify(and(difference(before, after), outside), this.domains);
    const contexts = new Solver(this.domains, true).isImpossible(lacked) ? simplify(outside, this.domains) : lacked;
    const what = inContexts(role.key, outside === TRUE ? TRUE : contexts);
    return solver.exhausted
      ? { code: 'NOT_PROVEN', clause: say('guard.notProven', { what }) }
      : { code: 'NOT_ADMINISTERED', clause: say('guard.notAdministered', { what }) };
  }

  private scopeOf(role: RoleRecord): Rule {
    let scope = this.scopes.get(role.id);
    if (!scope) {
      const { engine, user } = this.caller;
      const known = engine.snapshot.roles.byId(role.id);
      scope = known ? engine.check(user, known, 'ADMINISTER', NO_CONTEXT).remainder : FALSE;
      this.scopes.set(role.id, scope);
    }
    return scope;
  }
}

const difference = (left: Rule, right: Rule): Rule => or(and(left, not(right)), and(right, not(left)));

/** A role for a message, with the contexts that are meant unless they are all. */
export const inContexts = (key: string, contexts: Rule): Part =>
  contexts === TRUE || hasElision(contexts)
    ? quote(key)
    : say('guard.roleWhere', { role: quote(key), rule: printRule(withoutFlags(contexts)) });

import { getArgumentValues, GraphQLError } from 'graphql';
import { copies, extend, extendAll, Unjudgeable, UNREADABLE, type Context } from './contexts';
import type { Refusal, Values } from './placement';
import type { Plan, Site } from './plan';
import { isObject } from './rules/entries';
import type { Lookup } from './rules/lookup';
import { isRoleRule, type RoleRule, type Rule } from './rules/rulebook';
import { SIGNED_OUT, type Steps, type Verdicts } from './verdicts';

const MOST_LOOKUPS = 100;

export const UNLISTED: Refusal = { cause: 'unlisted' };

/** A rule that waits for the object, with what the arguments and the lookup have given. */
interface Deferred {
  readonly rule: RoleRule;
  readonly contexts: readonly Context[];
}

type Found = { readonly data: Values | undefined } | Refusal;

/** Judges the fields of one operation: ahead of the service as far as can be, and then on each object. */
export class Clearances {
  readonly refused = new Map<Site, Refusal>();
  private readonly deferred = new Map<Site, readonly Deferred[]>();
  private readonly found = new Map<string, Found>();

  constructor(
    private readonly plan: Plan,
    private readonly variables: Values,
    readonly verdicts: Verdicts,
  ) {}

  /** Leaves open those that need a lookup, unless another of their rules refuses. */
  async judge(sites: readonly Site[]): Promise<void> {
    if (sites.length === 0) return;
    const results = await this.verdicts.settle(() => this.pass(sites));
    for (const [site, result] of results) {
      if (Array.isArray(result)) this.deferred.set(site, result);
      else if (result) this.refused.set(site, result);
    }
  }

  async lookUpAndJudge(sites: readonly Site[]): Promise<void> {
    const waiting = sites.filter((site) => !this.deferred.has(site) && !this.refused.has(site));
    if (waiting.length === 0) return;
    const wanted = new Map<string, readonly [Lookup, Values]>();
    for (const site of waiting) {
      for (const [key, each] of this.lookupsOf(site)) wanted.set(key, each);
      if (wanted.size > MOST_LOOKUPS) throw new Unjudgeable('lookups', MOST_LOOKUPS);
    }
    await Promise.all([...wanted].map(async ([key, each]) => this.found.set(key, await this.lookUp(...each))));
    await this.judge(waiting);
  }

  /** By a key that is the same for the same request. */
  lookupsOf(site: Site): Map<string, readonly [Lookup, Values]> {
    return new Map(
      site.rules.filter(isRoleRule).flatMap(({ lookup }) => {
        const variables = lookup?.variablesFrom(this.argumentsOf(site) ?? {});
        return lookup && variables ? [[keyOf(lookup, variables), [lookup, variables]]] : [];
      }),
    );
  }

  /** Without the object, all that it would have given is missing. */
  onField(site: Site, object: Values | undefined): Refusal | undefined {
    const deferred = this.deferred.get(site);
    let refusal = this.refused.get(site) ?? (deferred ? undefined : UNLISTED);
    for (const { rule, contexts } of deferred ?? []) refusal ??= this.withParent(rule, copies(contexts), object);
    return refusal;
  }

  onObject(rules: readonly Rule[], object: Values | undefined): Refusal | undefined {
    let refusal: Refusal | undefined;
    for (const rule of rules)
      refusal ??= isRoleRule(rule) ? this.withParent(rule, [{}], object) : this.verdicts.onSignIn();
    return refusal;
  }

  private withParent({ role, parent }: RoleRule, given: Context[], object: Values | undefined): Refusal | undefined {
    let contexts = given;
    if (object) {
      for (const fetch of parent) {
        // It was asked for, so a service that leaves it out has not said that there is none.
        const value = object[this.plan.keyOf(fetch)];
        contexts = extend(contexts, value === undefined ? UNREADABLE : value, fetch.step);
      }
    }
    return this.verdicts.onRole(role, contexts);
  }

  private *pass(sites: readonly Site[]): Steps<(readonly [Site, Refusal | Deferred[] | undefined])[]> {
    const results = [];
    for (const site of sites) {
      results.push([site, this.aheadOfService(site)] as const);
      if (this.verdicts.isTimeToPause()) yield;
    }
    return results;
  }

  /** Undefined while a lookup is still to be made. */
  private aheadOfService(site: Site): Refusal | Deferred[] | undefined {
    const { verdicts } = this;
    if (!verdicts.placement.hasUser) return SIGNED_OUT;
    const deferred: Deferred[] = [];
    let isWaiting = false;
    for (const rule of site.rules) {
      let refusal: Refusal | undefined;
      if (!isRoleRule(rule)) refusal = rule === 'unlisted' ? UNLISTED : verdicts.onSignIn();
      else {
        const contexts = this.contextsOf(rule, site);
        if (!contexts) isWaiting = true;
        else if (!Array.isArray(contexts)) refusal = contexts;
        else if (rule.parent.length > 0) deferred.push({ rule, contexts });
        else refusal = verdicts.onRole(rule.role, contexts);
      }
      if (refusal) return refusal;
    }
    return isWaiting ? undefined : deferred;
  }

  private contextsOf({ role, args: steps, lookup }: RoleRule, site: Site): Context[] | Refusal | undefined {
    if (steps.length === 0 && !lookup) return [{}];
    const args = this.argumentsOf(site);
    if (!args) return { cause: 'role', role };
    if (!lookup) return extendAll([{}], args, steps);
    const variables = lookup.variablesFrom(args);
    if (!variables) return { cause: 'role', role };
    const found = this.found.get(keyOf(lookup, variables));
    if (!found || 'cause' in found) return found;
    // The same refusal as for a record that is another's, so that it does not tell which records exist.
    if (!found.data || !lookup.hasFound(found.data, variables)) return { cause: 'role', role };
    return extendAll(extendAll([{}], args, steps), found.data, lookup.steps);
  }

  /** Undefined if a variable puts a null where none may be, which validation cannot see. */
  private argumentsOf({ field, node }: Site): Values | undefined {
    try {
      return getArgumentValues(field, node, this.variables);
    } catch (error) {
      if (error instanceof GraphQLError) return undefined;
      throw error;
    }
  }

  private async lookUp({ document, text }: Lookup, variables: Values): Promise<Found> {
    try {
      const { data, errors } = await this.verdicts.placement.lookUp({ document, text, variables });
      return { data: isObject(data) && !errors?.length ? data : undefined };
    } catch (error) {
      return { cause: 'lookupFailed', error };
    }
  }
}

const keyOf = ({ text }: Lookup, variables: Values) => JSON.stringify([text, variables]);

import { isValid, ReferenceModel } from './model';
import { holdersOf, holdingsOf } from './policy';
import { comparisonsIn, readRule } from './syntax';
import { all, any, truthOf } from './truth';
import { contextsOver } from './universe';

/** What a test file's `never` means, by trying everything. A claim has `role`, `kind`, `where`, `from` and the exceptions. */
export class ReferenceNever {
  constructor(file, claim) {
    // A profile that nobody has, so that the values to try tell the claim's rule apart too.
    const unused = { key: 'claim', rights: [{ role: claim.role, rule: claim.where }] };
    this.model = new ReferenceModel({ ...file, profiles: [...file.profiles, unused] });
    this.claim = claim;
    this.where = readRule(claim.where);
  }

  /** Whether this request, as it is, breaks the claim. */
  isBrokenBy(login, request, time) {
    const context = this.model.withFacts(request);
    return this.isForbidden(login, context, time) && this.isMember(login, context, time) === false;
  }

  /** The first instant at which the user breaks the claim, with complete requests or not. */
  firstBreach(login) {
    const { model, claim } = this;
    const orLeftOut = Object.fromEntries(Object.entries(model.universe).map(([key, some]) => [key, [...some, null]]));
    const known = model.dimensionsOf(claim.role);
    // Facts about the other dimensions are dropped, since a request may say otherwise.
    const contexts = contextsOver(orLeftOut, known).map((request) =>
      Object.fromEntries(Object.entries(model.withFacts(request)).filter(([key]) => known.includes(key))),
    );
    const { users, groups } = model.policy;
    const links = [model.user(login), ...groups.values()].flatMap(({ links }) => links.filter(({ group }) => group));
    const limiting = new Set(links.flatMap(({ rule }) => comparisonsIn(rule)).map(({ dimension }) => dimension));
    const isOutside = (context, time, [key, ...others]) => {
      const isMember = this.isMember(login, context, time);
      if (typeof isMember === 'boolean' || key === undefined) return isMember === false;
      const values = key in context ? [context[key]] : model.universe[key];
      return values.some((value) => isOutside({ ...context, [key]: value }, time, others));
    };
    const edges = [...users.values(), ...holdersOf(model.policy).flatMap(holdingsOf)].flatMap((each) => [
      each.from,
      each.until,
    ]);
    return [...new Set([claim.from, ...edges.filter((edge) => edge > claim.from && edge < Infinity)])]
      .sort((one, other) => one - other)
      .find((time) =>
        contexts.some((context) => this.isForbidden(login, context, time) && isOutside(context, time, [...limiting])),
      );
  }

  isForbidden(login, context, time) {
    const { role, kind, from, exceptUsers } = this.claim;
    return (
      time >= from &&
      !exceptUsers.includes(login) &&
      truthOf(this.where, this.worldOf(login, context), false) === true &&
      this.model.truthIn(context, { login, role, kind, time }) === true
    );
  }

  isMember(login, context, time, holder = this.model.user(login)) {
    if (this.claim.exceptGroups.includes(holder.key)) return true;
    const links = holder.links.filter((link) => link.group && isValid(link, time));
    const world = this.worldOf(login, context);
    return any(
      links.map((link) =>
        all([truthOf(link.rule, world), this.isMember(login, context, time, this.model.targetOf(link))]),
      ),
    );
  }

  worldOf(login, context) {
    return { dimensions: this.model.policy.dimensions, context, user: this.model.user(login) };
  }
}

import { hasEnded } from '../../../core/engine/administrators';
import type { Holder, Link, Right, User } from '../../../core/engine/holder';
import { idsLeadingTo, reachedFrom } from '../../../core/engine/walks';
import { blankLink } from '../../../core/model/pairs';
import type { HolderRecord, RoleRecord } from '../../../core/model/records';
import { printRule } from '../../../core/rules/print';
import { quote } from '../../../core/text/quote';
import { say } from '../../../core/text/sentence';
import { nameOf } from '../../../read/naming';
import { isGiven } from '../../../read/user-search';
import { inSlices } from '../../../runtime/slices';
import type { Draft } from '../../draft';
import { manageRoleOf } from '../../guards/admission';
import { addToPair } from '../pairs';
import { dimensionsNeededBy, operate, type Operation } from './operations';
import { readOperation, readTargets, selectUsers, type AssignmentInput, type Targets } from './request';
import { roleNarrowedBy } from './widening';

export type SkipReason =
  | 'NO_SUCH_LINK'
  | 'NO_SUCH_RIGHT'
  | 'DIMENSION_NOT_DECLARED'
  | 'RULE_NOT_SEPARABLE'
  | 'OWN_RECORD'
  | 'NOT_MANAGED';

export interface Skip {
  readonly user: User;
  readonly reason: SkipReason;
  /** The group or profile of the link, or the role of the right. Null if the reason concerns no single one. */
  readonly target: HolderRecord | RoleRecord | null;
}

export interface AssignmentReport {
  readonly operation: Operation | undefined;
  readonly selected: number;
  readonly skips: readonly Skip[];
}

export const NO_REPORT: AssignmentReport = { operation: undefined, selected: 0, skips: [] };

const PATH = ['input'];

/** Plans one operation on the rules of many users' links and rights. */
export async function assignContexts(
  draft: Draft,
  input: AssignmentInput,
  timeZone: string,
): Promise<AssignmentReport> {
  const { caller } = draft;
  caller?.require('varco.contexts.assign');
  draft.isMassChange = true;
  const operation = readOperation(draft, input);
  const targets = readTargets(draft, input);
  const concernsUsers = isGiven(input.users) || targets.linked.length > 0 || !!targets.roleIds;
  if (concernsUsers) caller?.require('varco.users.manage');
  for (const { record } of targets.rewritten) caller?.require(manageRoleOf(record.entity));
  const users = concernsUsers ? await selectUsers(draft, input.users ?? {}, timeZone) : [];
  if (!operation || draft.problems.length > 0) return NO_REPORT;

  const assignment = new Assignment(draft, input, operation, targets);
  await inSlices(users, (user) => assignment.addUser(user));
  await inSlices(targets.rewritten, (holder) => assignment.addOwnRules(holder));
  return { operation, selected: users.length, skips: assignment.skips };
}

class Assignment {
  readonly skips: Skip[] = [];
  /** New text by old, since many users share a rule. Undefined where the operation cannot be done. */
  private readonly results = new Map<string | null, string | null | undefined>();
  private readonly widenings = new Set<string>();
  private readonly subgroups = new Map<Holder, ReadonlySet<number>>();
  private readonly needed: string[];
  private readonly skippedUser: User | undefined;
  /** The group and the profile by which users are selected, and all that lead to them. */
  private readonly selectors: ReadonlySet<number>;

  constructor(
    private readonly draft: Draft,
    private readonly input: AssignmentInput,
    private readonly operation: Operation,
    private readonly targets: Targets,
  ) {
    this.needed = dimensionsNeededBy(operation);
    this.skippedUser = draft.caller?.isFullAdministrator ? undefined : draft.caller?.user;
    const { before } = draft;
    const { inGroup, withProfile } = input.users ?? {};
    const named = [before.groups.byKey(inGroup ?? ''), before.profiles.byKey(withProfile ?? '')];
    this.selectors = new Set(named.flatMap((holder) => (holder ? [...idsLeadingTo(before, holder.record.id)] : [])));
  }

  addUser(user: User): void {
    const skip = (reason: SkipReason, target: Skip['target']) => this.skips.push({ user, reason, target });
    if (user === this.skippedUser || this.draft.caller?.covers('varco.users.manage', user.record) === false) {
      skip(user === this.skippedUser ? 'OWN_RECORD' : 'NOT_MANAGED', null);
      return;
    }
    this.noteSelection(user);
    for (const target of this.targets.linked) {
      const reason = this.addLinks(user, target);
      if (reason) skip(reason, target.record);
    }

    const { roleIds, namedRoles } = this.targets;
    if (!roleIds) return;
    const { before } = this.draft;
    const rights = this.rightsOf(user).filter(({ record }) => roleIds.has(record.roleId));
    for (const right of rights) {
      const role = before.roles.byId(right.record.roleId) ?? null;
      const declared = before.declarationOf(role?.functionId ?? 0).dimensions;
      if (!this.needed.every((dimension) => declared.has(dimension))) skip('DIMENSION_NOT_DECLARED', role);
      else if (!this.rewrite(right)) skip('RULE_NOT_SEPARABLE', role);
    }
    for (const role of namedRoles)
      if (!rights.some(({ record }) => record.roleId === role.id)) skip('NO_SUCH_RIGHT', role);
    if (rights.length === 0 && namedRoles.length === 0) skip('NO_SUCH_RIGHT', null);
  }

  addOwnRules(holder: Holder): void {
    for (const held of [...this.rightsOf(holder), ...holder.links]) this.rewrite(held);
  }

  private rightsOf(holder: Holder): Right[] {
    const { kind } = this.input.targets;
    const rights = holder.rights(this.input.includeDenials ? undefined : 'ALLOW');
    return isGiven(kind) ? rights.filter(({ record }) => record.kind === kind) : rights;
  }

  /** For `ifRevision`: someone who came into the selection since then was in no preview. */
  private noteSelection(user: User): void {
    const { draft } = this;
    draft.select(user.record);
    if (this.selectors.size === 0) return;
    for (const holder of reachedFrom(draft.before, user))
      for (const { record } of holder.links) if (this.selectors.has(record.toId)) draft.select(record);
  }

  private addLinks(user: User, target: Holder): SkipReason | undefined {
    const { draft, operation } = this;
    const links = user.linksTo(target.record.id);
    const blank = blankLink(user.record.id, target.record.id);
    draft.selectPair(blank);
    if (links.length === 0) {
      if (!this.input.createMissingLinks || this.isInSubgroup(user, target)) return 'NO_SUCH_LINK';
      addToPair(draft, { ...blank, rule: 'rule' in operation ? printRule(operation.rule) : null }, PATH);
    }
    const rewritten = links.filter((link) => this.rewrite(link));
    if (operation.name === 'WIDEN') for (const link of rewritten) this.checkWidening(link, target);
    return rewritten.length < links.length ? 'RULE_NOT_SEPARABLE' : undefined;
  }

  /** A direct link would pass by the rules and denials of the groups between. */
  private isInSubgroup(user: User, target: Holder): boolean {
    if (target.record.entity !== 'group') return false;
    const { before, time } = this.draft;
    let inside = this.subgroups.get(target);
    if (!inside)
      this.subgroups.set(target, (inside = idsLeadingTo(before, target.record.id, (link) => !hasEnded(link, time))));
    return user.links.some(({ record }) => inside.has(record.toId) && !hasEnded(record, time));
  }

  private rewrite({ record, rule }: Link | Right): boolean {
    if (!this.results.has(record.rule)) {
      const result = operate(this.operation, record.rule === null ? null : rule);
      this.results.set(record.rule, result && printRule(result));
    }
    const text = this.results.get(record.rule);
    if (text !== undefined) this.draft.put({ ...record, rule: text }, PATH);
    return text !== undefined;
  }

  private checkWidening(link: Link, target: Holder): void {
    const { draft } = this;
    const { toId, rule, strict } = link.record;
    const key = `${toId} ${rule ?? ''}`;
    if (strict || this.widenings.has(key)) return;
    this.widenings.add(key);
    const widened = draft.after.withRule(link.record) ?? link;
    const role = widened === link ? undefined : roleNarrowedBy(draft.before, target, link.rule, widened.rule);
    if (!role) return;

    draft.refuse(
      'WOULD_NARROW',
      say('contexts.wouldNarrow', { link: nameOf(link.record, draft), role: quote(role.key), rule: quote(rule ?? '') }),
      [...PATH, 'rule'],
    );
  }
}

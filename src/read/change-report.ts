import { hasEnded } from '../core/engine/administrators';
import type { Holder } from '../core/engine/holder';
import type { Snapshot } from '../core/engine/snapshot';
import { bundlesOf } from '../core/engine/walks';
import { isGatewayKey } from '../core/model/built-ins';
import { actionOf, ownerIdOf, recordOf, type Action } from '../core/model/changes';
import { sortedBy } from '../core/model/names';
import { keyOf, type HolderRecord, type RightKind } from '../core/model/records';
import { printTime } from '../core/model/time';
import { printOrElide } from '../core/rules/condense';
import type { Rule } from '../core/rules/rule';
import { inWords, type Language } from '../core/text/wording';
import { inSlices } from '../runtime/slices';
import { byRole, Comparer, type ChangeMade } from './comparer';
import { usersConcerned } from './impact';
import { isReadOnBothSides, nameOf } from './naming';
import { published } from './published';

export interface ReportedRecord {
  /** In capitals, as the API has it. */
  readonly entity: string;
  readonly action: Action;
  readonly text: string;
  readonly before: Readonly<Record<string, unknown>> | null;
  readonly after: Readonly<Record<string, unknown>> | null;
}

export interface ReportedImpact {
  /** Null for whoever would be a member of the `group` or the `profile`, which has none. */
  readonly login: string | null;
  readonly group?: string;
  readonly profile?: string;
  readonly role: string;
  readonly kind: RightKind;
  readonly gained: string | null;
  readonly lost: string | null;
  /** Null is at once, and for ever. */
  readonly from: string | null;
  readonly until: string | null;
  /** The rules give the most that may differ for a member. */
  readonly dependsOnMember?: true;
}

/** All of a change as plain JSON, as far as its caller may read it. Each list can be read once, and is made as it is read. */
export interface ChangeReport {
  readonly records: Iterable<ReportedRecord>;
  readonly impact: Iterable<ReportedImpact>;
}

export async function changeReport(change: ChangeMade, language: Language = 'en'): Promise<ChangeReport> {
  const comparer = new Comparer(change, change.time);
  const bundles = change.edits.length > 0 ? await withoutMembers(change) : [];
  const holders = [
    ...(await usersConcerned(change, comparer)),
    ...bundles.filter((each) => comparer.mayConcern(each) && isReadOnBothSides(each.record.id, change)),
  ];
  return { records: recordsOf(change, language), impact: impactOn(holders, comparer) };
}

function* recordsOf(change: ChangeMade, language: Language): Generator<ReportedRecord> {
  for (const edit of change.edits) {
    const record = recordOf(edit);
    if (!isReadOnBothSides(ownerIdOf(record) ?? 0, change)) continue;
    yield {
      entity: record.entity.toUpperCase(),
      action: actionOf(edit),
      text: inWords(nameOf(record, change), language),
      before: published(edit.before, change),
      after: published(edit.after, change),
    };
  }
}

function* impactOn(holders: readonly Holder[], comparer: Comparer): Generator<ReportedImpact> {
  const texts = new WeakMap<Rule, string>();
  function textOf(rule: Rule): string {
    const text = texts.get(rule) ?? printOrElide(rule);
    texts.set(rule, text);
    return text;
  }
  for (const holder of holders) {
    const { record } = holder;
    const who = record.entity === 'user' ? { login: record.login } : { login: null, [record.entity]: record.key };
    for (const { role, kind, gained, lost, validFrom, validUntil, dependsOnMember } of comparer
      .fromNowOn(holder)
      .sort(byRole)) {
      yield {
        ...who,
        role: role.key,
        kind,
        gained: gained && textOf(gained),
        lost: lost && textOf(lost),
        from: validFrom === null ? null : printTime(validFrom),
        until: validUntil === null ? null : printTime(validUntil),
        ...(dependsOnMember && { dependsOnMember }),
      };
    }
  }
}

const isBuiltIn = (record: HolderRecord) => record.entity === 'profile' && isGatewayKey(record.key);

/** Groups and profiles with no member who is active, or will be, and whom the caller may read. */
async function withoutMembers(change: ChangeMade): Promise<Holder[]> {
  const { before, after, time } = change;
  const among = async (policy: Snapshot, bundles: Holder[]) => {
    if (bundles.length === 0) return [];
    const reached = new Set<number>();
    const follow = ({ links }: Holder) => {
      for (const { record } of links) if (!hasEnded(record, time)) reached.add(record.toId);
    };
    await inSlices(policy.users.all(), (user) => {
      const { record } = user;
      if (!record.blocked && !hasEnded(record, time) && isReadOnBothSides(record.id, change)) follow(user);
    });
    for (const id of reached) follow(policy.holder(id) as Holder);
    return bundles.filter(({ record }) => !reached.has(record.id) && !isBuiltIn(record));
  };
  const removed = bundlesOf(before).filter(({ record }) => !after.holder(record.id));
  const all = [...(await among(after, bundlesOf(after))), ...(await among(before, removed))];
  return sortedBy(all, ({ record }) => `${record.entity} ${keyOf(record)}`);
}

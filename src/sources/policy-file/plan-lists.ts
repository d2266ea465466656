import { rightsAndLinksOf } from '../../core/engine/walks';
import type { Path } from '../../core/model/errors';
import { agree, blankLink, blankRight, pairOf, withTerms } from '../../core/model/pairs';
import type { Effect, HolderRecord, RightOrLink } from '../../core/model/records';
import { say } from '../../core/text/sentence';
import { nameOf, someOf } from '../../read/naming';
import type { Draft } from '../../write/draft';
import { lookUp } from '../../write/plans/lookups';
import { replaceRecords, type Wanted } from '../../write/plans/pairs';
import { readTerms, type GivenTerms } from '../../write/plans/rights-and-links';
import { RuleChecker } from '../../write/validation/rule-faults';
import { placed, type Entries } from '../yaml/places';
import type { EntryOf, PolicyFile } from './shape';

export type Lists = Pick<EntryOf<PolicyFile['users']>, 'groups' | 'profiles' | 'rights' | 'denials'>;

/** One list of a holder, as it is stored and as the file has it. */
interface List {
  readonly stored: readonly RightOrLink[];
  readonly wanted: readonly Wanted[];
  readonly path: Path;
}

/** Plans the lists of rights, denials and links that a file gives for a holder. Those that it leaves out stay. */
export class ListPlan {
  constructor(
    private readonly draft: Draft,
    private readonly timeZone: string,
  ) {}

  replace(holder: HolderRecord, lists: Lists, holderPath: Path): void {
    for (const { stored, wanted, path } of this.listsOf(holder, lists, holderPath))
      replaceRecords(this.draft, stored, wanted, path);
  }

  /** For a predefined profile, whose lists are the administrators' once it exists. */
  reportDifferences(profile: HolderRecord, lists: Lists, holderPath: Path): void {
    const { draft } = this;
    const differences = this.listsOf(profile, lists, holderPath).flatMap((list) => this.differencesIn(list));
    if (differences.length === 0) return;
    draft.notices.push(
      say('policyFile.predefinedKeepsRights', {
        name: nameOf(profile, draft),
        differences: someOf(differences, (each) => each),
      }),
    );
  }

  private differencesIn({ stored, wanted }: List) {
    const { draft } = this;
    const rules = new RuleChecker(draft.after);
    const left = new Set(stored);
    const unmatched = wanted.flatMap(({ record, path }) => {
      // Not applied here, but a new database would refuse the same file.
      const faults = rules.faultsOf(record);
      for (const fault of faults) draft.refuseRule(fault, path);
      const canonical = faults.length > 0 ? undefined : draft.withCanonicalRule(record, path);
      const alike = draft.after.pair(record).filter((each) => !canonical || agree(each.record, canonical));
      for (const each of alike) left.delete(each.record);
      return canonical && alike.length === 0 ? canonical : [];
    });
    const pairs = new Set(wanted.map(({ record }) => pairOf(record)));
    const differing = new Set(unmatched.map(pairOf));
    const told = (key: 'otherLimits' | 'onlyInFile' | 'notInFile', record: RightOrLink) =>
      say(`policyFile.${key}`, { name: nameOf(record, draft) });
    return [
      ...unmatched.map((record) => told(draft.after.pair(record).length > 0 ? 'otherLimits' : 'onlyInFile', record)),
      ...[...left]
        .filter((record) => !differing.has(pairOf(record)))
        .map((record) => told(pairs.has(pairOf(record)) ? 'otherLimits' : 'notInFile', record)),
    ];
  }

  private listsOf(holder: HolderRecord, { groups, profiles, rights, denials }: Lists, path: Path): List[] {
    const held = rightsAndLinksOf(this.draft.before.holder(holder.id));
    return [
      groups && this.links(holder, held, 'group', groups, [...path, 'groups']),
      profiles && this.links(holder, held, 'profile', profiles, [...path, 'profiles']),
      rights && this.rights(holder, held, 'ALLOW', rights, [...path, 'rights']),
      denials && this.rights(holder, held, 'DENY', denials, [...path, 'denials']),
    ].filter((list) => list !== undefined);
  }

  private links<E extends 'group' | 'profile'>(
    holder: HolderRecord,
    held: readonly RightOrLink[],
    entity: E,
    entries: Entries<Record<E, string> & GivenTerms>,
    path: Path,
  ): List {
    const { draft } = this;
    const wanted = [...placed(entries, ...path)].flatMap(([entry, at]) => {
      const target = lookUp<'group' | 'profile'>(draft, entity, entry[entity], [...at, entity]);
      return target ? this.wanted(blankLink(holder.id, target.id), entry, at) : [];
    });
    const targets = draft.before[`${entity}s`];
    return { stored: held.filter((record) => record.entity === 'link' && targets.byId(record.toId)), wanted, path };
  }

  private rights(
    holder: HolderRecord,
    held: readonly RightOrLink[],
    effect: Effect,
    entries: Lists['rights'],
    path: Path,
  ): List {
    const wanted = [...placed(entries, ...path)].flatMap(([entry, at]) => {
      const role = lookUp(this.draft, 'role', entry.role, [...at, 'role']);
      return role ? this.wanted(blankRight(holder.id, role.id, entry.kind ?? 'USE', effect), entry, at) : [];
    });
    return { stored: held.filter((record) => record.entity === 'right' && record.effect === effect), wanted, path };
  }

  private wanted(blank: RightOrLink, entry: GivenTerms, path: Path): Wanted {
    const record = withTerms(blank, readTerms(entry, this.timeZone));
    if (record.entity === 'link' && typeof entry.strict === 'boolean') this.draft.chooseStrictness(record);
    return { record, path, keepsNote: entry.note === undefined };
  }
}

import type { Path } from '../../core/model/errors';
import { agree, blankLink, withTerms, type Terms } from '../../core/model/pairs';
import { isSynced, type LinkRecord } from '../../core/model/records';
import { say, type Sentence } from '../../core/text/sentence';
import { nameOf } from '../../read/naming';
import type { Draft } from '../../write/draft';
import { addToPair, recordsOfPair, replaceRecords } from '../../write/plans/pairs';

/** An entry of a cell. */
interface Listed {
  /** As given, so that what is left out can stay as it is stored. */
  readonly terms: Terms;
  /** The link that it is by itself, with its rule canonical. */
  readonly record: LinkRecord;
}

export interface PairOutcome {
  /** The links whose limits were overwritten, as they were. */
  readonly replaced: LinkRecord[];
  readonly warnings: { readonly code: string; readonly message: Sentence }[];
}

const LIMITS = ['rule', 'validFrom', 'validUntil', 'strict'] as const;

/** Plans what a cell says of one user and one group or profile. */
export class PairPlan {
  private readonly blank: LinkRecord;
  private readonly stored: LinkRecord[];

  constructor(
    private readonly draft: Draft,
    [fromId, toId]: readonly [number, number],
    private readonly isWholeList: boolean,
    private readonly path: Path,
  ) {
    this.blank = blankLink(fromId, toId);
    this.stored = recordsOfPair(draft, this.blank);
  }

  plan(entries: readonly Terms[]): PairOutcome {
    const { draft, stored } = this;
    draft.selectPair(this.blank);
    const listed = this.distinct(entries);
    const [only] = listed;
    const wanted = only && listed.length === 1 && stored.length > 0 ? this.meantBy(only) : listed;
    if (wanted.length === 0) return { replaced: [], warnings: [] };
    for (const { terms, record } of wanted) if (terms.strict !== undefined) draft.chooseStrictness(record);
    if (this.isWholeList) this.replaceBy(wanted);
    else for (const each of wanted) addToPair(draft, this.asTyped(each), this.path, agree);

    const replaced = stored.filter((old) => !agree(old, draft.after.find(old) ?? old));
    return { replaced, warnings: stored.length === 0 ? [] : this.warningsOn(wanted) };
  }

  /** Entries that agree are one. Empty, with a problem noted, if any cannot be read. */
  private distinct(entries: readonly Terms[]): Listed[] {
    const { draft, path } = this;
    const found = new Map<string, Listed>();
    for (const terms of entries) {
      const record = draft.withCanonicalRule(withTerms(this.blank, terms), path);
      if (!record) return [];
      const limits = JSON.stringify(LIMITS.map((field) => record[field]));
      const earlier = found.get(limits)?.terms.note;
      if (earlier === undefined) found.set(limits, { terms, record });
      else if (terms.note !== undefined && terms.note !== earlier) {
        draft.refuse('DUPLICATE', say('pair.twoNotes', { record: nameOf(record, draft) }), path);
        return [];
      }
    }
    return [...found.values()];
  }

  /** An entry that stands alone speaks of what is stored, which keeps all that the entry leaves out. */
  private meantBy(entry: Listed): Listed[] {
    const { draft, stored, path } = this;
    const { terms, record } = entry;
    if (stored.some((old) => agree(old, record))) return [entry];
    const given = { ...terms, rule: record.rule ?? undefined };
    const changed = (old: LinkRecord): Listed => ({ terms, record: withTerms(old, given) });
    const matching = stored.filter((old) => agree(old, changed(old).record));
    if (matching.length > 0) return matching.map(changed);

    const toChange = stored.length === 1 ? stored : this.isWholeList ? stored.filter((old) => !isSynced(old)) : [];
    if (toChange.length === 0) {
      draft.refuse('INVALID', say('row.whichLink', { record: nameOf(record, draft), count: stored.length }), path);
      return [];
    }
    const wouldClearRules = record.rule === null && toChange.every(({ rule }) => rule !== null);
    if (toChange.length > 1 && !wouldClearRules) return [entry];
    for (const old of toChange) draft.put(withTerms(old, terms), path);
    return toChange.map(changed);
  }

  private replaceBy(wanted: readonly Listed[]): void {
    const { draft, path } = this;
    const records = recordsOfPair(draft, this.blank);
    // One of the directory's that took another entry's terms would take that entry with it when it goes.
    const replaceable = records.filter((old) => !isSynced(old) || wanted.some(({ record }) => agree(old, record)));
    const entries = wanted.map((each) => ({ record: this.asTyped(each), path, keepsNote: hasItsNote(each, records) }));
    replaceRecords(draft, replaceable, entries, path);
  }

  /** An error's position refers to the rule as it was typed. */
  private asTyped({ terms, record }: Listed): LinkRecord {
    return withTerms(record, { rule: terms.rule });
  }

  private warningsOn(wanted: readonly Listed[]): PairOutcome['warnings'] {
    const records = recordsOfPair(this.draft, this.blank);
    const record = nameOf(this.blank, this.draft);
    const isBareKey = wanted.every(({ terms }) => LIMITS.every((field) => terms[field] === undefined));
    const count = isBareKey ? 0 : records.filter((old) => !wanted.some((each) => agree(old, each.record))).length;
    const stays = this.isWholeList
      ? say('row.directoryLinkStays', { record })
      : say('row.linksStay', { record, count });
    const isNoteKept = !wanted.every((each) => hasItsNote(each, records));
    return [
      ...(count > 0 ? [{ code: 'LINK_STAYS', message: stays }] : []),
      ...(isNoteKept ? [{ code: 'NOTE_KEPT', message: say('row.noteKept', { record }) }] : []),
    ];
  }
}

const hasItsNote = ({ terms: { note }, record }: Listed, records: readonly LinkRecord[]) =>
  note === undefined || records.some((old) => agree(old, record) && (old.note ?? '') === note);

import { randomUUID } from 'node:crypto';
import { Snapshot } from '../core/engine/snapshot';
import { identityOf, isSame, type RecordChange } from '../core/model/changes';
import type { Path, Problem, ProblemCode } from '../core/model/errors';
import { pairOf } from '../core/model/pairs';
import {
  NO_SERIAL,
  type RightOrLink,
  type HolderRecord,
  type LinkRecord,
  type PolicyRecord,
} from '../core/model/records';
import type { Warning } from '../core/model/warnings';
import type { RuleFault } from '../core/rules/check';
import { parseRule } from '../core/rules/parse';
import { printRule } from '../core/rules/print';
import { RuleSyntaxError } from '../core/rules/tokens';
import { say, type Sentence } from '../core/text/sentence';
import type { Caller } from '../read/caller';
import type { Watchlist } from './watchlist';

export interface Edit<R extends PolicyRecord = PolicyRecord> extends RecordChange<R> {
  /** The part of the input that asked for it. */
  readonly path: Path;
  /** The rule as its author wrote it, which is what an error's position refers to. */
  readonly typedRule?: string | undefined;
}

/** A change while it is planned: the policy as it would be, and the edits that lead there. */
export class Draft {
  readonly after: Snapshot;
  readonly problems: Problem[] = [];
  /** What the author should know, though it stops nothing. */
  readonly notices: Sentence[] = [];
  /** The plan's own, beside those that its edits get. */
  readonly warnings: Warning[] = [];
  /** Lets the change set what the directory owns. */
  speaksForDirectory = false;
  /** Says that the change leaves out what it cannot do, so that it may reach further than its preview did. */
  isMassChange = false;
  /** Lets the change bring back names that could not be given today. */
  restoresThePast = false;
  private readonly editsByIdentity = new Map<string, Edit>();
  private readonly canonicalRules = new Map<string, string | RuleSyntaxError>();
  private readonly chosenLinks = new Set<string>();

  constructor(
    readonly before: Snapshot,
    readonly time: number,
    /** As they stand before the change. Undefined is the operator. */
    readonly caller?: Caller,
    /** Gathers what the change touches or selects, where it must not have changed meanwhile. */
    private readonly watchlist?: Watchlist,
  ) {
    const { revision, nextId } = before.version;
    this.after = new Snapshot({ revision: revision + 1, commitId: randomUUID(), nextId }, before);
  }

  /** One for each record that differs, however often it was written. */
  get edits(): Edit[] {
    return [...this.editsByIdentity.values()];
  }

  get size(): number {
    return this.editsByIdentity.size;
  }

  editOf(record: PolicyRecord): Edit | undefined {
    return this.editsByIdentity.get(identityOf(record));
  }

  newId(): number {
    const { version } = this.after;
    this.after.version = { ...version, nextId: version.nextId + 1 };
    return version.nextId;
  }

  /** Says that the change depends on this record, be it present or absent. */
  select(record: PolicyRecord): void {
    this.watchlist?.add(record);
  }

  /** Says that the change depends on all that the record's pair has or had. */
  selectPair(record: RightOrLink): void {
    this.watchlist?.addPair(record);
  }

  /** Says that the change depends on a holder and on all that it holds or held. */
  selectWhole(holder: HolderRecord): void {
    this.watchlist?.addWhole(holder);
  }

  /** Says that the input spells out `strict` for this link, changed or not, which spares it a warning. Its rule may be as typed. */
  chooseStrictness(link: LinkRecord): void {
    const rule = link.rule === null ? null : this.canonical(link.rule);
    if (typeof rule === 'string') this.chosenLinks.add(termsKey({ ...link, rule }));
  }

  hasChosenStrictness(link: LinkRecord): boolean {
    return this.chosenLinks.size > 0 && this.chosenLinks.has(termsKey(link));
  }

  /** Adds or replaces a record. Its rule may be as it was typed. */
  put(given: PolicyRecord, path: Path): void {
    this.select(given);
    const typedRule = ('rule' in given && given.rule) || undefined;
    const record = this.withCanonicalRule(this.withSerial(given), path);
    if (!record || isSame(this.after.find(record), record)) return;
    this.after.put(record);
    this.note(record, { before: this.before.find(record) ?? null, after: record, path, typedRule });
  }

  /** Whatever belongs to the record must have been removed first. */
  remove(record: PolicyRecord, path: Path): void {
    this.select(record);
    if (!this.after.find(record)) return;
    this.after.remove(record);
    this.note(record, { before: this.before.find(record) ?? null, after: null, path });
  }

  refuse(code: ProblemCode, message: Sentence, path: Path): void {
    this.problems.push({ code, message, path });
  }

  refuseRule({ message, position }: RuleFault, path: Path): void {
    const placed = say('input.ruleAt', { fault: message, character: position + 1 });
    this.problems.push({ code: 'INVALID_RULE', message: placed, path: [...path, 'rule'], position });
  }

  /** Undefined, with a problem noted, if the rule cannot be read. */
  withCanonicalRule<R extends PolicyRecord>(record: R, path: Path): R | undefined {
    if (!('rule' in record) || record.rule === null) return record;
    const rule = this.canonical(record.rule);
    if (typeof rule === 'string') return { ...record, rule };
    this.refuseRule({ message: rule.sentence, position: rule.position }, path);
    return undefined;
  }

  private canonical(typed: string): string | RuleSyntaxError {
    const rule = this.canonicalRules.get(typed) ?? canonicalText(typed);
    this.canonicalRules.set(typed, rule);
    return rule;
  }

  /** Dimensions and values are found by their keys, so one that has no serial gets that of its key, or a new one. */
  private withSerial(record: PolicyRecord): PolicyRecord {
    if ((record.entity !== 'dimension' && record.entity !== 'value') || record.serial !== NO_SERIAL) return record;
    return { ...record, serial: (this.after.find(record) ?? this.before.find(record))?.serial ?? this.newId() };
  }

  private note(record: PolicyRecord, edit: Edit): void {
    if (isSame(edit.before, edit.after)) this.editsByIdentity.delete(identityOf(record));
    else this.editsByIdentity.set(identityOf(record), edit);
  }
}

const termsKey = (link: LinkRecord) => `${pairOf(link)} ${link.validFrom} ${link.validUntil} ${link.rule}`;

function canonicalText(typed: string): string | RuleSyntaxError {
  try {
    const text = printRule(parseRule(typed));
    // Spaces may have been added, and what is stored must be within the limits too.
    if (text !== typed) parseRule(text);
    return text;
  } catch (error) {
    if (error instanceof RuleSyntaxError) return error;
    throw error;
  }
}

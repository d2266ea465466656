import type { GivenValues } from '../../../core/engine/context';
import type { Dimension } from '../../../core/engine/dimension';
import { canBeMet, type Never } from '../../../core/engine/never';
import type { Outcome } from '../../../core/engine/scopes';
import type { Path } from '../../../core/model/errors';
import type { RightKind, RoleRecord, UserRecord } from '../../../core/model/records';
import { readTime } from '../../../core/model/time';
import { checkRule, noSuchDimension, valueFault } from '../../../core/rules/check';
import { readValueText } from '../../../core/rules/domain';
import { parseRule } from '../../../core/rules/parse';
import { comparisonsOf, TRUE, type Operand, type Rule, type Value } from '../../../core/rules/rule';
import { quote } from '../../../core/text/quote';
import { say, together, type Sentence } from '../../../core/text/sentence';
import { didYouMean } from '../../../core/text/suggestion';
import type { Draft } from '../../../write/draft';
import { lookUp, lookUpUser } from '../../../write/plans/lookups';
import { placed, type Entries } from '../../yaml/places';
import type { TestEntry } from './shape';

/** Each of the users must get each role's outcome. */
export interface Expectations {
  readonly users: readonly UserRecord[];
  readonly outcomes: ReadonlyMap<RoleRecord, Outcome>;
  readonly kind: RightKind;
  readonly values: GivenValues;
  readonly time: number;
}

const OUTCOMES = [
  ['allow', 'ALLOW'],
  ['deny', 'DENY'],
  ['conditional', 'CONDITIONAL'],
] as const;

/** Finds what a case names, and refuses whatever would let it pass without showing anything. The draft takes the problems. */
export class CaseReader {
  constructor(
    private readonly draft: Draft,
    private readonly timeZone: string,
  ) {}

  /** What it gives may be run only if the draft has no problems. */
  read(entry: TestEntry, path: Path): Expectations | Never | undefined {
    return entry.never ? this.never(entry, entry.never, path) : this.expectations(entry, path);
  }

  private expectations(entry: TestEntry, path: Path): Expectations {
    if (!entry.user) this.refuse(say('shape.fieldRequired', { field: quote('user') }), path);
    if (OUTCOMES.every(([field]) => !entry[field])) this.refuse(say('policyTest.noExpectation'), path);
    for (const field of ['user', 'allow', 'deny', 'conditional'] as const)
      if (entry[field]?.length === 0) this.refuse(say('policyTest.emptyList'), [...path, field]);

    const outcomes = new Map<RoleRecord, Outcome>();
    for (const [field, outcome] of OUTCOMES) {
      for (const [key, at] of placed(entry[field], ...path, field)) {
        const role = lookUp(this.draft, 'role', key, at);
        if (role && outcomes.has(role)) this.refuse(say('policyTest.roleTwice', { role: quote(key) }), at);
        else if (role) outcomes.set(role, outcome);
      }
    }
    return {
      users: this.users(entry.user, [...path, 'user']),
      outcomes,
      kind: entry.kind ?? 'USE',
      values: this.values(entry.context ?? {}, [...path, 'context']),
      time: this.time(entry.at),
    };
  }

  private never(entry: TestEntry, given: NonNullable<TestEntry['never']>, path: Path): Never | undefined {
    const { draft } = this;
    const own = [...path, 'never'];
    for (const field of ['user', 'context', 'allow', 'deny', 'conditional'] as const)
      if (entry[field]) this.refuse(say('policyTest.besideNever', { field: quote(field) }), [...path, field]);
    for (const field of ['kind', 'at'] as const)
      if (entry[field] && given[field]) this.refuse(say('yaml.fieldTwice', { field: quote(field) }), [...own, field]);

    const users = this.users(given.exceptUsers, [...own, 'exceptUsers']);
    const groups = [...placed(given.exceptGroups, ...own, 'exceptGroups')].flatMap(
      ([key, at]) => lookUp(draft, 'group', key, at) ?? [],
    );
    const role = lookUp(draft, 'role', given.role, [...own, 'role']);
    const where = role && this.where(given.where, role, [...own, 'where']);
    if (!role || !where) return undefined;
    if (draft.after.livingUsers().length === 0) this.refuse(say('policyTest.noUsers'), own);
    else if (!canBeMet(draft.after, where)) this.refuse(say('policyTest.whereNeverMet'), [...own, 'where']);
    return {
      role,
      where,
      kind: given.kind ?? entry.kind ?? 'USE',
      from: this.time(given.at ?? entry.at),
      exceptUsers: new Set(users.map(({ id }) => id)),
      exceptGroups: new Set(groups.map(({ id }) => id)),
    };
  }

  private where(text: string | undefined, role: RoleRecord, path: Path): Rule | undefined {
    if (text === undefined) return TRUE;
    const { after } = this.draft;
    const faults = checkRule(text, after.domains, after.declarationOf(role.functionId));
    for (const { message, position } of faults)
      this.draft.refuse('INVALID_RULE', say('input.ruleAt', { fault: message, character: position + 1 }), path);
    if (faults.length > 0) return undefined;
    const rule = parseRule(text);
    for (const { dimension, values } of comparisonsOf(rule))
      for (const value of values) this.warnIfUnlisted(after.dimensions.get(dimension), value, path);
    return rule;
  }

  private users(logins: Entries<string>, path: Path): UserRecord[] {
    return [...new Set([...placed(logins, ...path)].flatMap(([login, at]) => lookUpUser(this.draft, login, at) ?? []))];
  }

  private values(context: Record<string, string | null>, path: Path): GivenValues {
    const { dimensions, domains } = this.draft.after;
    const values = new Map<string, Value>();
    for (const [key, text] of Object.entries(context)) {
      const [dimension, at] = [dimensions.get(key), [...path, key]];
      if (!dimension) this.draft.refuse('NOT_FOUND', noSuchDimension(key, domains), at);
      else if (!text?.trim()) this.refuse(say('policyTest.blankValue'), at);
      else {
        const value = readValueText(text, dimension.type) ?? text;
        const fault = valueFault(dimension, value);
        if (fault) this.refuse(fault, at);
        this.warnIfUnlisted(dimension, value, at);
        values.set(key, value);
      }
    }
    return values;
  }

  /** A string may be any, so this cannot be an error. */
  private warnIfUnlisted(dimension: Dimension | undefined, value: Operand, path: Path): void {
    if (dimension?.type !== 'string' || typeof value !== 'string' || dimension.matchingValue(value)) return;
    const listed = dimension.listedKeys();
    if (listed.length === 0) return;
    const unlisted = say('policyTest.unlistedValue', { dimension: quote(dimension.key), value: quote(value) });
    this.draft.warnings.push({ code: 'UNLISTED_VALUE', message: together(unlisted, didYouMean(value, listed)), path });
  }

  /** The shape has checked the text. */
  private time(at: string | undefined): number {
    return at === undefined ? this.draft.time : (readTime(at, 'start', this.timeZone) as number);
  }

  private refuse(message: Sentence, path: Path): void {
    this.draft.refuse('INVALID', message, path);
  }
}

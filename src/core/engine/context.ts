import { VarcoError } from '../model/errors';
import type { UserRecord } from '../model/records';
import { noSuchDimension } from '../rules/check';
import { readValue } from '../rules/domain';
import type { Context } from '../rules/evaluate';
import type { Value } from '../rules/rule';
import { fold } from '../text/fold';
import { quote } from '../text/quote';
import { say } from '../text/sentence';
import type { Dimension } from './dimension';
import type { Snapshot } from './snapshot';

export const NO_CONTEXT: Context = new Map();

/** Values as a request gave them, each of its dimension's type. */
export type GivenValues = ReadonlyMap<string, Value>;

export function dimensionNamed(snapshot: Snapshot, key: string): Dimension {
  const dimension = snapshot.dimensions.get(key);
  if (dimension) return dimension;
  throw new VarcoError('BAD_USER_INPUT', noSuchDimension(key, snapshot.domains));
}

/** A context as it was given, held to its limit in characters. */
export function bounded<T extends object | null | undefined>(context: T, limit: number): T {
  let length = 0;
  for (const key in context) {
    const value = (context as Record<string, unknown>)[key];
    length += key.length + (typeof value === 'string' ? value.length : 1);
  }
  if (length > limit) throw new VarcoError('LIMIT_EXCEEDED', say('limit.context', { limit, length }));
  return context;
}

/** Refuses a key that is no dimension and a value of the wrong type. Null is missing. */
export function readGivenValues(snapshot: Snapshot, input: object | null | undefined): GivenValues {
  const given = new Map<string, Value>();
  for (const key in input) {
    const raw = (input as Record<string, unknown>)[key];
    const { type } = dimensionNamed(snapshot, key);
    if (raw === null || raw === undefined) continue;
    const value = readValue(raw, type);
    if (value === undefined) {
      throw new VarcoError('BAD_USER_INPUT', say('rule.wrongType', { key: quote(key), type, given: shown(raw) }));
    }
    given.set(key, value);
  }
  return given;
}

// JSON would show a number that overflowed, such as 1e999, as null.
const shown = (raw: unknown): string =>
  typeof raw === 'string' ? quote(raw) : typeof raw === 'number' ? String(raw) : JSON.stringify(raw).slice(0, 80);

/** What rules may take as known: the given values, and what their facts say of the dimensions that were left out. */
export function completeContext(snapshot: Snapshot, given: GivenValues): Context {
  const context = new Map<string, Value>();
  let disputed: Set<string> | undefined;
  for (const [key, value] of given) {
    const dimension = snapshot.dimensions.get(key);
    if (!dimension) continue;
    const listed = typeof value === 'string' ? dimension.matchingValue(value) : undefined;
    if (listed || dimension.type !== 'tree') context.set(key, comparable(dimension, value));
    for (const about in listed?.facts) {
      if (given.has(about)) continue;
      const fact = comparable(snapshot.dimensions.get(about), listed.facts[about] as Value);
      if ((context.get(about) ?? fact) === fact) context.set(about, fact);
      else (disputed ??= new Set()).add(about);
    }
  }
  disputed?.forEach((key) => context.delete(key));
  return context;
}

const comparable = (dimension: Dimension | undefined, value: Value): Value =>
  dimension?.ignoreCase ? fold(String(value)) : value;

export const readContext = (snapshot: Snapshot, input: object | null | undefined): Context =>
  input ? completeContext(snapshot, readGivenValues(snapshot, input)) : NO_CONTEXT;

/** The context in which gateway roles that concern a user are decided. */
export const contextOfUser = (snapshot: Snapshot, user: UserRecord): Context =>
  completeContext(snapshot, new Map(Object.entries(user.attributes)));

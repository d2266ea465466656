export interface RoleAccess {
  readonly role: string;
  /** Where each dimension's value is, such as `args.unit`, `parent.unit.code` or `lookup.invoice.year`. */
  readonly context?: Readonly<Record<string, string>> | undefined;
  /** A query that runs first, with the field's arguments as its variables. */
  readonly lookup?: string | undefined;
}

export type Access = 'public' | 'signed-in' | RoleAccess;

/** `Type`, `Type.field` or `Type.*`, and who may have it. */
export type Entry = readonly [name: string, access: Access];

/** A mistake in an entry. Its words are English, as all that stops a start. */
export class Fault extends Error {
  constructor(
    message: string,
    /** Within the entry. */
    readonly place: readonly string[] = [],
    /** A name that is not among those that it could be. */
    readonly unknown?: { readonly name: string; readonly among: readonly string[] },
  ) {
    super(message);
  }
}

export function faultIn(check: () => unknown): Fault | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

export class FaultyEntries extends Error {
  constructor(readonly faults: readonly (readonly [entry: string, fault: Fault])[]) {
    super(faults.map(([entry, { message }]) => `${entry}: ${message}`).join('\n'));
  }
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Names are the caller's, so `constructor` is one like any other. */
export const ownValue = (object: Readonly<Record<string, unknown>>, key: string): unknown =>
  Object.hasOwn(object, key) ? object[key] : undefined;

/** The one of that name, or else a fault that says `Invoice has no field "x".` */
export function named<T>(among: Readonly<Record<string, T>>, name: string, lack: string, place?: string[]): T {
  if (Object.hasOwn(among, name)) return among[name] as T;
  throw new Fault(`${lack} ${JSON.stringify(name)}.`, place, { name, among: Object.keys(among) });
}

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && Object.prototype.toString.call(value) === '[object Object]';

/** JavaScript may hand over anything, and a misspelt `context` must not pass for none. */
export function checkShape(access: unknown): void {
  if (access === 'public' || access === 'signed-in') return;
  if (!isPlainObject(access)) throw new Fault('Expected public, signed-in, or a role with its context.');
  for (const key in access) named({ role: 0, context: 0, lookup: 0 }, key, 'An entry has no setting', [key]);
  const { role, context = {}, lookup = '' } = access;
  if (typeof role !== 'string' || role === '') throw new Fault("Expected a role's key.", ['role']);
  if (typeof lookup !== 'string') throw new Fault('Expected the text of a query.', ['lookup']);
  if (!isPlainObject(context) || !Object.values(context).every((path) => typeof path === 'string'))
    throw new Fault('Expected dimensions, each with a path such as args.unit.', ['context']);
}

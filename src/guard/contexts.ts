import { GraphQLError } from 'graphql';
import { isObject, ownValue } from './rules/entries';
import type { Step } from './rules/paths';

/** Null is a value that cannot be read, which refuses. A missing one has no key. */
export type Context = Record<string, string | boolean | null>;

export const UNREADABLE = Symbol('unreadable');
/** For one field or object, whose paths cross lists. */
const MOST_CONTEXTS = 5000;

/** The operation as a whole cannot be judged. */
export class Unjudgeable extends GraphQLError {
  constructor(
    readonly reason: 'contexts' | 'lookups' | 'selections' | 'characters' | 'directive',
    /** The limit, or the directive's name. */
    readonly detail: number | string,
  ) {
    super(
      reason === 'directive'
        ? `The directive @${detail} could change what the guard decides on, so it cannot be used in this operation.`
        : `Guarding this operation would take more than ${detail} ${reason}.`,
      { extensions: { code: reason === 'directive' ? 'BAD_USER_INPUT' : 'LIMIT_EXCEEDED' } },
    );
  }
}

/** Adds the values that the step finds, in place. A list makes copies of the contexts for each of its items. */
export function extend(contexts: Context[], value: unknown, step: Step): Context[] {
  if (value === null || value === undefined) return contexts;
  if (Array.isArray(value)) {
    const all: Context[] = [];
    for (const item of value)
      if (all.push(...extend(copies(contexts), item, step)) > MOST_CONTEXTS)
        throw new Unjudgeable('contexts', MOST_CONTEXTS);
    return all.length > 0 ? all : contexts;
  }
  for (const dimension of step.dimensions) for (const context of contexts) context[dimension] = readable(value);
  return extendAll(contexts, value, step.next);
}

export function extendAll(contexts: Context[], source: unknown, steps: readonly Step[]): Context[] {
  let extended = contexts;
  for (const step of steps)
    extended = extend(extended, isObject(source) ? ownValue(source, step.key) : UNREADABLE, step);
  return extended;
}

export const copies = (contexts: readonly Context[]): Context[] => contexts.map((context) => ({ ...context }));

/** A number goes as text, which a dimension of either type reads. Past 2^53 it may have lost digits. */
function readable(given: unknown): Context[string] {
  // Within a service, a scalar may leave the last step to `JSON.stringify`.
  const value = isObject(given) && typeof given.toJSON === 'function' ? (given.toJSON as () => unknown)() : given;
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? String(value) : null;
  return typeof value === 'string' || typeof value === 'boolean' ? value : null;
}

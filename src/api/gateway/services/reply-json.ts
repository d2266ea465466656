import { isObject } from '../../../guard/rules/entries';
import { parsed } from '../../../runtime/json';
import { markLongNumbers } from './long-numbers';

export interface ReportedError {
  readonly message: string;
  readonly path?: unknown;
  readonly extensions?: unknown;
}

export interface Reply {
  readonly data?: unknown;
  readonly errors?: readonly ReportedError[] | undefined;
}

/** Undefined if it is no GraphQL reply. `unwrap` finds the reply within a protocol's message. */
export function replyIn(text: string, unwrap = (body: unknown) => body): Reply | undefined {
  const body = unwrap(parsed(markLongNumbers(text)));
  if (!isObject(body)) return undefined;
  const { data } = body;
  const errors: unknown = body.errors ?? [];
  if (!Array.isArray(errors) || !errors.every(isError)) return undefined;
  return isObject(data) || ((data ?? null) === null && errors.length > 0) ? { data, errors } : undefined;
}

const isError = (error: unknown): error is ReportedError => isObject(error) && typeof error.message === 'string';

import { randomUUID } from 'node:crypto';
import { isObject } from '../../graphql/runtime/operation';

export interface ReportedError {
  readonly message: string;
  readonly path?: unknown;
  readonly extensions?: unknown;
}

export interface Reply {
  readonly data?: unknown;
  readonly errors?: readonly ReportedError[] | undefined;
  readonly hasLongNumbers: boolean;
}

// JavaScript would round a service's 64-bit id or long decimal. Such a number crosses as a text with a mark before it.
const MARK = `${randomUUID()}:`;
const MAY_HAVE_LONG_NUMBER = /[:,[]\s*-?[\d.]{16}/;
const TEXT_OR_LONG_NUMBER =
  /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?=[\d.]{16})(?<![\d.])(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
const MARKED = new RegExp(`"${MARK}([^"]*)"`, 'g');

const marked = (token: string) => (token[0] === '"' || String(Number(token)) === token ? token : `"${MARK}${token}"`);

/** Undefined if it is no GraphQL reply. `unwrap` finds the reply within a protocol's message. */
export function replyIn(text: string, unwrap = (body: unknown) => body): Reply | undefined {
  let body = parsed(text);
  const hasLongNumbers = body !== undefined && MAY_HAVE_LONG_NUMBER.test(text);
  if (hasLongNumbers) body = parsed(text.replace(TEXT_OR_LONG_NUMBER, marked));
  body = unwrap(body);
  if (!isObject(body)) return undefined;
  const { data } = body;
  const errors: unknown = body.errors ?? [];
  if (!Array.isArray(errors) || !errors.every(isError)) return undefined;
  return isObject(data) || ((data ?? null) === null && errors.length > 0)
    ? { data, errors, hasLongNumbers }
    : undefined;
}

export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const isError = (error: unknown): error is ReportedError => isObject(error) && typeof error.message === 'string';

export const withoutMark = <T>(value: T): T | string =>
  typeof value === 'string' && value.startsWith(MARK) ? value.slice(MARK.length) : value;

export const withLongNumbers = (json: string): string => json.replace(MARKED, '$1');

import { HeaderMap } from '@apollo/server';
import type { DocumentNode, FormattedExecutionResult, OperationTypeNode } from 'graphql';
import type { Identity } from '../../../auth/identity';
import type { RequestContext, Stream } from './context';
import type { Tally } from './limits/tally';
import type { Operation } from './operation';

/** What a transport knows of whoever sends an operation. */
export type Asker = Omit<RequestContext, 'varco' | 'reader'>;

/** An operation that has its text, and is within the limits. */
export interface Admitted {
  readonly operation: Operation;
  readonly document: DocumentNode | undefined;
  /** Undefined if there is nothing that could be run. */
  readonly kind: OperationTypeNode | undefined;
}

/** The HTTP form of an operation, which Apollo judges. */
export interface Envelope {
  readonly method: string;
  /** That of the reply, if Apollo would find nothing to refuse in the form. */
  readonly mediaType: string | undefined;
  headers(): HeaderMap;
}

export interface Answer {
  readonly status: number;
  readonly headers: Iterable<readonly [string, string]>;
  readonly json: string;
  /** The reply's size, in the endpoint's own measure, with what a batch has spent before it. */
  readonly spent: number;
}

export const JSON_TYPE = 'application/json; charset=utf-8';

/** For an operation that has no request to itself. */
export const ENCLOSED: Envelope = {
  method: 'POST',
  mediaType: JSON_TYPE,
  headers: () => new HeaderMap([['content-type', JSON_TYPE]]),
};

/** To the byte as Apollo would send it. */
export const jsonOf = (result: object): string => `${JSON.stringify(result)}\n`;

export const AS_JSON = Symbol('JSON');

/** It may come with its text, which can hold numbers that JavaScript would round. */
export type Result = FormattedExecutionResult & { readonly [AS_JSON]?: string };

export const textOf = (result: Result): string => result[AS_JSON] ?? JSON.stringify(result);

export type Deliver = (events: AsyncIterable<Result>) => Promise<void>;

/**
 * Varco's own GraphQL, or a guarded service's. Every operation takes one path, whatever brought it: `admit`, and then
 * `answer` or `subscribe`.
 */
export interface Endpoint {
  /** Whether a subscription may come without a credential. */
  readonly streamsToStrangers: boolean;
  /** Prepares any JSON that holds variables. */
  readonly beforeParsing?: (json: string) => string;
  /** Throws if no operation can be admitted now. */
  prepare?(): Promise<void>;
  /** Throws the refusal. Undefined for a hash whose text this process does not have. */
  admit(given: Operation, identity: Identity | undefined, tally?: Tally): Admitted | undefined;
  /** Runs a query or a mutation, and notes its decisions. */
  answer(operation: Admitted, asker: Asker, envelope: Envelope, spent?: number): Promise<Answer>;
  /** Throws the refusal, or else has `deliver` take the events. */
  subscribe(operation: Admitted, asker: Asker, stream: Stream, deliver: Deliver): Promise<void>;
}

import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { VarcoError } from '../model/errors';

/** What the caller learns of a bug or an outage: the id under which the log has it. */
export const internalError = (requestId: string): GraphQLFormattedError => ({
  message: `Internal error. The gateway's log has it under the request id ${requestId}.`,
  extensions: { code: 'INTERNAL_SERVER_ERROR', requestId },
});

/** What a resolver threw, or undefined if the error is GraphQL's own finding about the request. */
export function thrownCause(error: unknown): Error | undefined {
  if (!(error instanceof GraphQLError) || !error.path) return undefined;
  const { originalError } = error;
  return originalError instanceof GraphQLError ? undefined : (originalError ?? undefined);
}

export function publicError(formatted: GraphQLFormattedError, cause: Error | undefined, requestId: string) {
  if (!cause) return formatted;
  if (cause instanceof VarcoError) return { ...formatted, extensions: { code: cause.code } };
  return { ...formatted, ...internalError(requestId) };
}

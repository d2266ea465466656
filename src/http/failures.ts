import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { internalError } from '../graphql/errors';
import { VarcoError, type ErrorCode } from '../model/errors';

const STATUSES: Partial<Record<ErrorCode, number>> = {
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  PASSWORD_CHANGE_REQUIRED: 403,
};

const refusal = (message: string, code: string) => ({ errors: [{ message, extensions: { code } }] });

/** Answers what fails before or around GraphQL, in GraphQL's shape, so that clients need one way to read errors. */
export function replyToFailure(
  error: FastifyError | VarcoError,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  const { message } = error;
  const status = error instanceof VarcoError ? (STATUSES[error.code] ?? 503) : (error.statusCode ?? 500);
  void reply.code(status);
  if (status === 401) void reply.header('www-authenticate', 'Bearer');
  if (status >= 500) request.log.error({ err: error.cause instanceof Error ? error.cause : error }, 'A request failed');
  if (error instanceof VarcoError) return reply.send(refusal(message, status === 503 ? 'UNAVAILABLE' : error.code));
  if (status === 413)
    return reply.send(refusal(`A request has at most ${request.routeOptions.bodyLimit} bytes.`, 'LIMIT_EXCEEDED'));
  return reply.send(status < 500 ? refusal(message, 'BAD_REQUEST') : { errors: [internalError(request.id)] });
}

export const replyNotFound = (_request: FastifyRequest, reply: FastifyReply): FastifyReply =>
  reply.code(404).send(refusal('There is nothing here. GraphQL is at POST /graphql.', 'NOT_FOUND'));

import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { internalError } from '../graphql/errors';
import { VarcoError } from '../model/errors';

const refusal = (message: string, code: string) => ({ errors: [{ message, extensions: { code } }] });

/** Answers what fails before or around GraphQL, in GraphQL's shape, so that clients need one way to read errors. */
export function replyToFailure(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const { statusCode = 500, message } = error;
  if (statusCode < 500) return reply.code(statusCode).send(refusal(message, 'BAD_REQUEST'));
  request.log.error({ err: error.cause instanceof Error ? error.cause : error }, 'A request failed');
  if (error instanceof VarcoError) return reply.code(503).send(refusal(message, 'UNAVAILABLE'));
  return reply.code(500).send({ errors: [internalError(request.id)] });
}

export const replyNotFound = (_request: FastifyRequest, reply: FastifyReply): FastifyReply =>
  reply.code(404).send(refusal('There is nothing here. GraphQL is at POST /graphql.', 'NOT_FOUND'));

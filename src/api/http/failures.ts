import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import type { GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { VarcoError, type ErrorCode } from '../../core/model/errors';
import { say, verbatim, type Sentence } from '../../core/text/sentence';
import { inWords } from '../../core/text/wording';
import { internalError } from '../graphql/runtime/errors';
import type { Asker } from '../graphql/runtime/endpoint';
import { languageOf } from './language';

const STATUSES: Partial<Record<ErrorCode, number>> = {
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  PASSWORD_CHANGE_REQUIRED: 403,
  SERVICE_UNAVAILABLE: 502,
  SERVICE_TIMEOUT: 504,
};

/** What Fastify finds in a body. Its rarer findings keep its own words. */
const BODY_FAULTS: Partial<Record<string, Sentence>> = {
  FST_ERR_CTP_INVALID_JSON_BODY: say('http.badJson'),
  FST_ERR_CTP_EMPTY_JSON_BODY: say('http.emptyBody'),
  FST_ERR_CTP_INVALID_MEDIA_TYPE: say('http.badMediaType'),
};

const refusal = (request: FastifyRequest, sentence: Sentence, code: string): GraphQLFormattedError => ({
  message: inWords(sentence, languageOf(request)),
  extensions: { code },
});

const statusOf = ({ code }: VarcoError) => STATUSES[code] ?? 503;

/** Logs what was thrown around one operation, if it is the gateway's own, and gives what the caller may learn of it. */
export function shownFailure(
  error: unknown,
  { requestId, language }: Pick<Asker, 'requestId' | 'language'>,
  log: Logger,
): { status: number; shown: GraphQLFormattedError } {
  const status = error instanceof VarcoError ? statusOf(error) : 500;
  // An outage of the database or a service is logged once, where it is found.
  if (status >= 500) log[status === 500 ? 'error' : 'debug']({ err: error, requestId }, 'A request failed');
  if (!(error instanceof VarcoError)) return { status, shown: internalError(requestId, language) };
  const code = status === 503 ? 'UNAVAILABLE' : error.code;
  return { status, shown: { message: inWords(error.sentence, language), extensions: { code } } };
}

/** Sets the status for a failure, logs it if it is the gateway's own, and gives what the caller may learn of it. */
export function failureOf(
  error: FastifyError | VarcoError,
  request: FastifyRequest,
  reply: FastifyReply,
  log: Logger,
): GraphQLFormattedError {
  const status = error instanceof VarcoError ? statusOf(error) : (error.statusCode ?? 500);
  void reply.code(status);
  if (status === 401) void reply.header('www-authenticate', 'Bearer');
  if (error instanceof VarcoError || status >= 500)
    return shownFailure(error, { requestId: request.id, language: languageOf(request) }, log).shown;
  if (status === 413)
    return refusal(request, say('limit.bytes', { limit: request.routeOptions.bodyLimit }), 'LIMIT_EXCEEDED');
  return refusal(request, BODY_FAULTS[error.code] ?? verbatim(error.message), 'BAD_REQUEST');
}

/** Answers what fails before or around GraphQL in GraphQL's shape, so that clients need one way to read errors. */
export const replyToFailure =
  (log: Logger) =>
  (error: FastifyError | VarcoError, request: FastifyRequest, reply: FastifyReply): FastifyReply =>
    reply.send({ errors: [failureOf(error, request, reply, log)] });

export const replyNotFound = (request: FastifyRequest, reply: FastifyReply): FastifyReply =>
  reply.code(404).send({
    errors: [
      refusal(request, say(request.url.startsWith('/services/') ? 'service.unknown' : 'http.notFound'), 'NOT_FOUND'),
    ],
  });

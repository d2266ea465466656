import type { FastifyInstance, FastifyRequest } from 'fastify';
import { admitted } from '../../auth/identity';
import { VarcoError } from '../../core/model/errors';
import { say } from '../../core/text/sentence';
import type { Caller } from '../../read/caller';
import type { Varco } from '../../varco';
import { Judge } from '../gateway/judge';
import { contextOf, demandOf } from '../gateway/routes/demand';
import { forbidden, questionIn, type Question } from '../gateway/routes/question';
import type { Route } from '../gateway/routes/route';
import { userHeader } from '../gateway/user-header';
import { replyToFailure } from './failures';
import { bearerIn, cookieOf, originOf } from './requests';

export const isForwardAuth = ({ url }: FastifyRequest): boolean => /^\/forward-auth(\?|$)/.test(url);

/** A hook and not a route, so that it answers every method, and before anything looks at a body. */
export function addForwardAuthRoute(app: FastifyInstance, varco: Varco, routes: readonly Route[]): void {
  const refuse = replyToFailure(varco.log);
  app.addHook('onRequest', (request, reply, done) => {
    if (!isForwardAuth(request)) {
      done();
      return;
    }
    admit(varco, routes, request)
      .then((caller) => {
        if (caller) void reply.header('x-varco-user', userHeader(caller.user.record.login));
        void reply.send();
      })
      // Not by `done`: an OPTIONS belongs to the route of CORS, whose own error handler makes every refusal a 500.
      .catch((error: unknown) => void refuse(error as VarcoError, request, reply));
  });
}

/** Gives the caller, of whom a public route needs none, or throws the refusal. */
async function admit(varco: Varco, routes: readonly Route[], request: FastifyRequest): Promise<Caller | undefined> {
  const question = questionIn(request.raw.rawHeaders);
  const demand = demandOf(routes, question);
  const caller = admitted(await varco.authenticator.identify(secretOf(request, question), originOf(request)));
  if (caller instanceof VarcoError) {
    if (demand === 'public') return undefined;
    throw caller;
  }
  if (typeof demand === 'string') return caller;
  try {
    const context = contextOf(demand.texts, caller.engine.snapshot);
    if (new Judge(varco, caller, request.id).decide(demand.role, context).allowed) return caller;
  } catch (error) {
    // Such as a context beyond its limit. nginx would turn a 400 into a 500.
    throw error instanceof VarcoError ? forbidden(error.sentence) : error;
  }
  throw forbidden(say('forwardAuth.notAllowed'));
}

/** The cookie counts for the service's own pages, and for an address that the user typed or bookmarked. */
function secretOf({ headers }: FastifyRequest, { method, authority }: Question): string | undefined {
  const isTyped = method === 'GET' && headers['sec-fetch-site'] === 'none';
  const asService = { ...headers, host: authority ?? '-', ...(isTyped && { 'sec-fetch-site': 'same-origin' }) };
  return bearerIn(headers.authorization) ?? cookieOf({ headers: asService });
}

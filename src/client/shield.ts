import { rule, type IRule } from 'graphql-shield';
import type { Client } from './client';
import type { AnyCatalogue } from './scopes';

/** Gives a field's context from what its resolver gets. */
export type ContextFrom<C extends AnyCatalogue, Request> = (
  parent: never,
  args: never,
  request: Request,
) => C['context'] | Promise<C['context']>;

/**
 * Rules for graphql-shield. `loginOf` gives a request's user; with none, every rule refuses. The fields of one level of
 * a reply are asked about in one batch.
 */
export function createGuards<C extends AnyCatalogue, Request>(
  client: Client<C>,
  loginOf: (request: Request) => string | null | undefined,
) {
  const requireRole = (role: C['role'], contextFrom?: ContextFrom<C, Request>): IRule =>
    // Shield's own cache would either ignore the context or hash every call.
    rule({ cache: 'no_cache' })(async (parent, args, request: Request) => {
      const login = loginOf(request);
      return !!login && client.forUser(login).can(role, await contextFrom?.(parent as never, args as never, request));
    });
  return { requireRole };
}

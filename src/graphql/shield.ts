import type { GraphQLSchema } from 'graphql';
import { applyMiddleware, type IMiddlewareTypeMap } from 'graphql-middleware';
import { deny, rule, shield, type IRule } from 'graphql-shield';
import type { GatewayRole } from '../model/built-ins';
import { VarcoError } from '../model/errors';
import { lacking } from '../policy/caller';
import type { RequestContext } from './context';

export const unauthenticated = (): VarcoError =>
  new VarcoError('UNAUTHENTICATED', 'This needs a valid credential, sent as "Authorization: Bearer …".');

/** A signed-in caller whom the engine gives each of these roles. Shield's cache would hash every call's arguments. */
const holding = (...roles: GatewayRole[]): IRule =>
  rule({ cache: 'no_cache' })((_parent, _args, { reading }: RequestContext) => {
    if (!reading) return unauthenticated();
    const lacked = roles.find((role) => !reading.caller.holds(role));
    return lacked ? lacking(lacked) : true;
  });

/** Anyone may ask about themselves. `Caller.subject` decides on each other user that a question names. */
const signedIn = holding();

export const ROOT_RULES: Record<string, Record<string, IRule>> = {
  Query: {
    check: signedIn,
    checks: signedIn,
    effectivePermissions: signedIn,
    allowedValues: signedIn,
    whoCan: holding('varco.decisions.ask'),
  },
};

/** Guards the root fields, and denies any that has no rule. Left to itself, shield would wrap every field of every type. */
export function withShield(schema: GraphQLSchema, rules = ROOT_RULES): GraphQLSchema {
  const options = {
    fallbackRule: deny,
    fallbackError: new VarcoError('FORBIDDEN', 'Nobody may use this field.'),
    allowExternalErrors: true,
  };
  const generated = shield(rules, options).generate(schema) as IMiddlewareTypeMap;
  const roots = [schema.getQueryType(), schema.getMutationType()].flatMap((type) => type?.name ?? []);
  const onRoots = Object.entries(generated).filter(([type]) => roots.includes(type));
  return applyMiddleware(schema, Object.fromEntries(onRoots));
}

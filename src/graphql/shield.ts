import type { GraphQLSchema } from 'graphql';
import { applyMiddleware, type IMiddlewareTypeMap } from 'graphql-middleware';
import { deny, rule, shield, type IRule } from 'graphql-shield';
import type { GatewayRole } from '../model/built-ins';
import { VarcoError } from '../model/errors';
import { lacking, unauthenticated } from '../policy/caller';
import type { RequestContext } from './context';

/** A signed-in caller whom the engine gives one of these roles, if any are named. Shield's cache would hash every call. */
const holding = (...roles: GatewayRole[]): IRule =>
  rule({ cache: 'no_cache' })((_parent, _args, { reading }: RequestContext) => {
    if (!reading) return unauthenticated();
    return roles.length === 0 || roles.some((role) => reading.caller.holds(role)) || lacking(...roles);
  });

const each = (fields: string[], guard: IRule) => Object.fromEntries(fields.map((field) => [field, guard]));
const lookups = (...nouns: string[]) => nouns.flatMap((noun) => [noun, `${noun}s`]);
const changes = (...nouns: string[]) =>
  nouns.flatMap((noun) => ['Create', 'Update', 'Rename', 'Delete'].map((verb) => noun + verb));

export const ROOT_RULES: Record<string, Record<string, IRule>> = {
  Query: {
    // Anyone may ask about themselves. `Caller.subject` decides on each other user that a question names.
    ...each(['check', 'checks', 'effectivePermissions', 'allowedValues', 'me', 'revision'], holding()),
    whoCan: holding('varco.decisions.ask'),
    ...each(lookups('user'), holding('varco.users.read')),
    ...each(lookups('group'), holding('varco.groups.read')),
    ...each(lookups('profile'), holding('varco.profiles.read')),
    ...each(lookups('area', 'function', 'role', 'dimension'), holding('varco.catalog.read')),
    ...each(lookups('change'), holding('varco.changes.read')),
  },
  // The writer asks again, of each record and at the revision that it writes on.
  Mutation: {
    ...each([...changes('user'), 'userBlock', 'userUnblock', 'userRestore', 'userCopy'], holding('varco.users.manage')),
    ...each(changes('group'), holding('varco.groups.manage')),
    ...each([...changes('profile'), 'profileClone'], holding('varco.profiles.manage')),
    ...each(changes('area', 'function', 'role', 'dimension'), holding('varco.catalog.extend')),
    ...each(['valuesCreate', 'valueUpdate', 'valueRename', 'valueDelete'], holding('varco.values.extend')),
    ...each(
      ['rightsSet', 'rightsRemove'],
      holding('varco.users.manage', 'varco.groups.manage', 'varco.profiles.manage'),
    ),
    ...each(['linksSet', 'linksRemove'], holding('varco.users.manage', 'varco.groups.manage')),
    contextsAssign: holding('varco.contexts.assign'),
    changeRevert: holding('varco.changes.read'),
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

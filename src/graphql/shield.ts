import type { GraphQLSchema } from 'graphql';
import { applyMiddleware, type IMiddlewareTypeMap } from 'graphql-middleware';
import { allow, deny, rule, shield, type IRule } from 'graphql-shield';
import type { GatewayRole } from '../model/built-ins';
import { VarcoError } from '../model/errors';
import { lacking, unauthenticated, type Caller } from '../policy/caller';
import type { RequestContext } from './context';

/** The caller, or why the request has none. */
export function admitted({ identity }: RequestContext): Caller | VarcoError {
  if (!identity) return unauthenticated();
  if (!identity.credential.mustChangePassword) return identity.caller;
  return new VarcoError('PASSWORD_CHANGE_REQUIRED', 'The password must be changed first, with passwordChange.');
}

// Shield's cache would hash the arguments of every call.
const ruleOf = (decide: (context: RequestContext) => true | Error): IRule =>
  rule({ cache: 'no_cache' })((_parent, _args, context: RequestContext) => decide(context));

/** A signed-in caller whom the engine gives one of these roles, if any are named. */
const holding = (...roles: GatewayRole[]): IRule =>
  ruleOf((context) => {
    const caller = admitted(context);
    if (caller instanceof Error) return caller;
    return roles.length === 0 || roles.some((role) => caller.holds(role)) || lacking(...roles);
  });

const evenBeforePasswordChange = ruleOf(({ identity }) => !!identity || unauthenticated());

const each = (fields: string[], guard: IRule) => Object.fromEntries(fields.map((field) => [field, guard]));
const lookups = (...nouns: string[]) => nouns.flatMap((noun) => [noun, `${noun}s`]);
const changes = (...nouns: string[]) =>
  nouns.flatMap((noun) => ['Create', 'Update', 'Rename', 'Delete'].map((verb) => noun + verb));

export const ROOT_RULES: Record<string, Record<string, IRule | typeof allow>> = {
  Query: {
    // Anyone may ask about themselves. `Caller.subject` decides on each other user that a question names.
    ...each(
      ['check', 'checks', 'effectivePermissions', 'allowedValues', 'me', 'revision', 'logins', 'loginTotals'],
      holding(),
    ),
    whoCan: holding('varco.decisions.ask'),
    ...each(lookups('user'), holding('varco.users.read')),
    ...each(lookups('group'), holding('varco.groups.read')),
    ...each(lookups('profile'), holding('varco.profiles.read')),
    ...each(lookups('area', 'function', 'role', 'dimension'), holding('varco.catalog.read')),
    ...each(lookups('change'), holding('varco.changes.read')),
    ...each(['authenticationParameters', 'directorySettings'], holding('varco.settings.read')),
    ...each(lookups('directoryRun'), holding('varco.directory.sync', 'varco.changes.read')),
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
    usersImport: holding('varco.import.run'),
    contextsAssign: holding('varco.contexts.assign'),
    changeRevert: holding('varco.changes.read'),
    ...each(['authenticationParametersUpdate', 'directorySettingsUpdate'], holding('varco.settings.read')),
    ...each(['directorySync', 'directoryRelease'], holding('varco.directory.sync')),
    directoryTest: holding('varco.directory.test'),
    login: allow,
    ...each(['logout', 'passwordChange'], evenBeforePasswordChange),
    ...each(['apiKeyCreate', 'apiKeyRevoke', 'sessionEnd', 'sessionsEnd'], holding()),
    ...each(['passwordReset', 'userUnlock', 'credentialsClear'], holding('varco.users.credentials')),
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

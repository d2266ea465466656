import type { GraphQLSchema } from 'graphql';
import { applyMiddleware, type IMiddlewareTypeMap } from 'graphql-middleware';
import { allow, deny, rule, shield, type IRule } from 'graphql-shield';
import { admitted } from '../../auth/identity';
import type { GatewayRole } from '../../core/model/built-ins';
import { VarcoError } from '../../core/model/errors';
import { say } from '../../core/text/sentence';
import { lacking, unauthenticated } from '../../read/caller';
import type { RequestContext } from './runtime/context';

const NO_RULE = new VarcoError('FORBIDDEN', say('graphql.noRule'));

// Shield's cache would hash the arguments of every call.
const ruleOf = (decide: (context: RequestContext) => true | Error): IRule =>
  rule({ cache: 'no_cache' })((_parent, _args, context: RequestContext) => decide(context));

/** A signed-in caller whom the engine gives one of these roles, if any are named. */
const requiring = (...roles: GatewayRole[]): IRule =>
  ruleOf((context) => {
    const caller = admitted(context.identity);
    if (caller instanceof Error) return caller;
    return roles.length === 0 || roles.some((role) => caller.holds(role)) || lacking(...roles);
  });

const nobody = ruleOf(() => NO_RULE);
const evenBeforePasswordChange = ruleOf(({ identity }) => !!identity || unauthenticated());

const each = (fields: string[], guard: IRule) => Object.fromEntries(fields.map((field) => [field, guard]));
const lookups = (...nouns: string[]) => nouns.flatMap((noun) => [noun, `${noun}s`]);
const changes = (...nouns: string[]) =>
  nouns.flatMap((noun) => ['Create', 'Update', 'Rename', 'Delete'].map((verb) => noun + verb));

type IShieldContext = Parameters<IRule['resolve']>[2];

export const ROOT_RULES: Record<string, Record<string, IRule | typeof allow>> = {
  Query: {
    // Anyone may ask about themselves. `Caller.subject` decides on each other user that a question names.
    ...each(
      ['check', 'checks', 'effectivePermissions', 'allowedValues', 'me', 'revision', 'logins', 'loginTotals'],
      requiring(),
    ),
    ...each(['isActive', 'timeZone'], requiring()),
    // These give null for what the caller may not read.
    ...each(['node', 'nodes'], requiring()),
    // It then asks for the roles that read the rest.
    policyExport: requiring('varco.users.read'),
    whoCan: requiring('varco.decisions.ask'),
    ...each(lookups('user'), requiring('varco.users.read')),
    ...each(lookups('group'), requiring('varco.groups.read')),
    ...each(lookups('profile'), requiring('varco.profiles.read')),
    ...each(lookups('area', 'function', 'role', 'dimension'), requiring('varco.catalog.read')),
    ...each(lookups('change'), requiring('varco.changes.read')),
    ...each(['authenticationParameters', 'directorySettings'], requiring('varco.settings.read')),
    ...each(lookups('directoryRun'), requiring('varco.directory.sync', 'varco.changes.read')),
  },
  // Each stream asks again before each event.
  Subscription: { permissionsChanged: requiring(), changeFeed: requiring('varco.changes.read') },
  // The writer asks again, of each record and at the revision that it writes on.
  Mutation: {
    ...each(
      [...changes('user'), 'userBlock', 'userUnblock', 'userRestore', 'userCopy', 'loginRelease'],
      requiring('varco.users.manage'),
    ),
    ...each(changes('group'), requiring('varco.groups.manage')),
    ...each([...changes('profile'), 'profileClone'], requiring('varco.profiles.manage')),
    ...each(changes('area', 'function', 'role', 'dimension'), requiring('varco.catalog.extend')),
    ...each(['valuesCreate', 'valueUpdate', 'valueRename', 'valueDelete'], requiring('varco.values.extend')),
    ...each(
      ['right', 'link'].flatMap((noun) => ['sAdd', 'Update', 'sDelete', 'sSet', 'sRemove'].map((verb) => noun + verb)),
      requiring('varco.users.manage', 'varco.groups.manage', 'varco.profiles.manage'),
    ),
    policyApply: requiring(
      'varco.users.manage',
      'varco.groups.manage',
      'varco.profiles.manage',
      'varco.catalog.extend',
      'varco.values.extend',
    ),
    usersImport: requiring('varco.import.run'),
    contextsAssign: requiring('varco.contexts.assign'),
    changeRevert: requiring('varco.changes.read'),
    ...each(['authenticationParametersUpdate', 'directorySettingsUpdate'], requiring('varco.settings.read')),
    ...each(['directorySync', 'directoryRelease'], requiring('varco.directory.sync')),
    directoryTest: requiring('varco.directory.test'),
    login: allow,
    ...each(['logout', 'passwordChange'], evenBeforePasswordChange),
    ...each(['apiKeyCreate', 'apiKeyRevoke', 'sessionEnd', 'sessionsEnd'], requiring()),
    ...each(['passwordReset', 'userUnlock', 'credentialsClear'], requiring('varco.users.credentials')),
  },
};

/** Guards the root fields, and denies any that has no rule. Left to itself, shield would wrap every field of every type. */
export function withShield(schema: GraphQLSchema, rules = ROOT_RULES): GraphQLSchema {
  const options = {
    fallbackRule: deny,
    fallbackError: NO_RULE,
    allowExternalErrors: true,
    debug: false,
  };
  const generated = shield(rules, options).generate(schema) as IMiddlewareTypeMap;
  const roots = [schema.getQueryType(), schema.getMutationType()].flatMap((type) => type?.name ?? []);
  const onRoots = Object.entries(generated).filter(([type]) => roots.includes(type));
  const guarded = applyMiddleware(schema, Object.fromEntries(onRoots));
  // Shield guards what resolves an event, and not what starts a stream.
  for (const field of Object.values(guarded.getSubscriptionType()?.getFields() ?? {})) {
    const { subscribe, name } = field;
    field.subscribe = async (parent, args: object, context: IShieldContext, info) => {
      const verdict = await (rules.Subscription?.[name] ?? nobody).resolve(parent as object, args, context, info, {
        ...options,
        hashFunction: () => '',
      });
      if (verdict !== true) throw verdict instanceof Error ? verdict : options.fallbackError;
      return subscribe?.(parent, args, context, info);
    };
  }
  return guarded;
}

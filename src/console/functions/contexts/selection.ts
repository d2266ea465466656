import type { ContextOperation, ContextsAssignInput, UserSelection } from '../../generated/operations';
import type { Context } from '../../rules/dimensions';

export const BLANK = {
  logins: [] as string[],
  text: '',
  inGroup: '',
  withProfile: '',
  attributesWithin: {} as Context,
  groups: [] as string[],
  profiles: [] as string[],
  roles: [] as string[],
  functions: [] as string[],
  areas: [] as string[],
  rulesOfGroups: [] as string[],
  rulesOfProfiles: [] as string[],
  operation: 'REPLACE' as ContextOperation,
  dimension: '',
  rule: '',
  from: '',
  to: '',
  createMissingLinks: false,
  includeDenials: false,
};

type Values = typeof BLANK;

const filled = <Fields extends Record<string, string | object>>(fields: Fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => Object.keys(value).length > 0)) as Partial<Fields>;

export const takesRule = (operation: ContextOperation) => operation !== 'CLEAR' && operation !== 'SUBSTITUTE';

export const usersOf = ({ logins, text, inGroup, withProfile, attributesWithin }: Values): UserSelection =>
  filled({ logins, text, inGroup, withProfile, attributesWithin: filled(attributesWithin) });

/** Leaves out the empty fields, and those that the operation does not take. */
export function inputOf(values: Values): ContextsAssignInput {
  const {
    groups,
    profiles,
    roles,
    functions,
    areas,
    operation,
    dimension,
    rule,
    from,
    to,
    createMissingLinks,
    includeDenials,
  } = values;
  const { rulesOfGroups, rulesOfProfiles } = operation === 'SUBSTITUTE' ? values : BLANK;
  return {
    ...filled({ users: usersOf(values) }),
    targets: filled({ groups, profiles, roles, functions, areas, rulesOfGroups, rulesOfProfiles }),
    operation,
    includeDenials,
    ...filled({ dimension }),
    ...(takesRule(operation) && { rule, createMissingLinks }),
    ...(operation === 'SUBSTITUTE' && { from, to }),
  };
}

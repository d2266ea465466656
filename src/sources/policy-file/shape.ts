import { IANAZone } from 'luxon';
import { z } from 'zod';
import { EXPECTED_TIME, readTime } from '../../core/model/time';
import { DIMENSION_TYPES, readFlag } from '../../core/rules/domain';
import { asMessage, say } from '../../core/text/sentence';
import {
  fields,
  forEditors,
  jsonSchemaOf,
  listOfItems,
  oneOf,
  requiredText,
  SCALAR,
  SCHEMA_FIELD,
  text,
  word,
  type JsonSchema,
} from '../yaml/shapes';
import { isMapping } from '../yaml/tree';

const optionalText = (description: string) => text.nullish().describe(description);

const flag = (description: string) =>
  word(readFlag, say('policyFile.trueOrFalse'), ['true', 'false'], { type: 'boolean' })
    .optional()
    .describe(description);

export const TIME = word(
  (given) => (readTime(given, 'start', 'UTC') === undefined ? undefined : given),
  EXPECTED_TIME,
  [],
  {
    type: 'string',
  },
);
const time = (description: string) => TIME.nullish().describe(description);

/** A list of objects, in which a plain string is short for the object with only its first field. */
function listOf<Shape extends z.ZodRawShape>(shape: Shape, description: string) {
  const [first = ''] = Object.keys(shape);
  const entry = z.preprocess((given) => (typeof given === 'string' ? { [first]: given } : given), fields(shape));
  return listOfItems(
    forEditors(entry, (own) => ({ anyOf: [...(SCALAR.anyOf ?? []), own] })),
    description,
  );
}

/** A value for each of some dimensions. Not z.record, which drops `__proto__`. */
export const plainValues = (each: JsonSchema) =>
  forEditors(
    z.custom<Record<string, string | null>>(
      (given) => isMapping(given) && Object.values(given).every((value) => typeof value !== 'object' || !value),
      asMessage(say('policyFile.plainValues', { example: '{ orgUnit: PHYS }' })),
    ),
    { type: 'object', additionalProperties: each },
  );
const values = (description: string) =>
  plainValues({ anyOf: [...(SCALAR.anyOf ?? []), { type: 'null' }] })
    .nullish()
    .describe(description);

const described = {
  key: requiredText('Compared exactly. 1 to 255 characters.'),
  name: optionalText('What people call it.'),
  description: optionalText('What it is for.'),
};

const validity = {
  validFrom: time('The first instant, or the first day.'),
  validUntil: time('The instant at which it ends, or the last day.'),
};

const limits = {
  // A rule that was left blank by mistake would otherwise grant everywhere.
  rule: forEditors(
    z.string({ error: ({ input }) => (input === null ? asMessage(say('policyFile.blankRule')) : undefined) }),
    SCALAR,
  )
    .optional()
    .describe('Where it applies, such as orgUnit within "PHYS". Without one, everywhere.'),
  ...validity,
  note: optionalText('Why it was given.'),
};

const right = {
  role: requiredText("A role's key."),
  kind: oneOf(['USE', 'ADMINISTER'])
    .optional()
    .describe('To perform the role (the default), or to authorize others to.'),
  ...limits,
};

const rights = listOf(right, 'Replaces the stored rights.');
const denials = listOf(right, 'Replaces the stored denials.');
const strict = flag('Gives no role for which the rule would be struck out. Either value silences the warning.');
const profiles = listOf(
  { profile: requiredText("A profile's key."), ...limits, strict },
  'Replaces the links to profiles.',
);
const groups = listOf({ group: requiredText("A group's key."), ...limits, strict }, 'Replaces the links to groups.');

const value = {
  ...described,
  parent: optionalText('The value above it in a tree.'),
  facts: values('Values of other dimensions, which fill in what a request leaves out.'),
};

const dimension = {
  ...described,
  type: oneOf(DIMENSION_TYPES).optional().describe('Required for a new dimension.'),
  ignoreCase: flag('A string that is compared as logins are.'),
  userAttribute: flag('Users may have it as an attribute.'),
  values: listOf(value, 'The values of a tree, or the known values of a string.'),
};

const businessFunction = {
  ...described,
  dimensions: listOfItems(text, 'The dimensions that its roles know. Replaces the stored list.'),
  roles: listOf(described, 'Its operations.'),
};

const profile = {
  ...described,
  type: oneOf(['SYSTEM', 'PREDEFINED', 'CUSTOM']).optional().describe('Custom unless given.'),
  profiles,
  rights,
};

const group = {
  ...described,
  system: flag('It can be neither renamed nor deleted.'),
  groups,
  profiles,
  rights,
  denials,
};

const user = {
  login: requiredText('Compared whatever its case. 1 to 255 characters.'),
  name: described.name,
  email: optionalText('What rules read as user.email.'),
  taxCode: optionalText('Codice fiscale.'),
  description: described.description,
  attributes: values('Values of userAttribute dimensions. Replaces the stored ones.'),
  blocked: flag('A blocked user is denied everything.'),
  service: flag('A service signs in with API keys only.'),
  ...validity,
  groups,
  profiles,
  rights,
  denials,
};

export const POLICY_FILE = fields({
  ...SCHEMA_FIELD,
  version: word((given) => (Number(given) === 1 ? 1 : undefined), say('policyFile.versionOne'), [], {
    const: 1,
  }).optional(),
  timeZone: word((given) => (IANAZone.isValidZone(given) ? given : undefined), say('policyFile.aTimeZone'), [], {
    type: 'string',
  })
    .optional()
    .describe("The zone in which this file's dates are days, such as Europe/Rome. Without one, VARCO_TIME_ZONE."),
  dimensions: listOf(dimension, 'The axes of context.'),
  areas: listOf({ ...described, functions: listOf(businessFunction, 'Its functions.') }, 'The catalogue of roles.'),
  profiles: listOf(profile, 'Bundles of rights.'),
  groups: listOf(group, 'Sets of users.'),
  users: listOf(user, 'People and services.'),
});

export type PolicyFile = z.output<typeof POLICY_FILE>;
export type EntryOf<List> = NonNullable<List extends readonly (infer Entry)[] ? Entry : never>;

export const policyFileJsonSchema = (): JsonSchema => ({ title: 'Varco policy file', ...jsonSchemaOf(POLICY_FILE) });

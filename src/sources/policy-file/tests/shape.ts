import { z } from 'zod';
import { RIGHT_KINDS } from '../../../core/model/records';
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
  type JsonSchema,
} from '../../yaml/shapes';
import { plainValues, POLICY_FILE, TIME, type EntryOf } from '../shape';

// Unlike in a policy, hardly a field may be left blank: a case that says less than was meant passes more easily.

const oneOrMore = (description: string) =>
  forEditors(
    z.preprocess((given) => (typeof given === 'string' ? [given] : given), z.array(text.optional())),
    { anyOf: [...(SCALAR.anyOf ?? []), { type: 'array', items: SCALAR }] },
  )
    .optional()
    .describe(description);

const kindAndTime = {
  kind: oneOf(RIGHT_KINDS).optional().describe('To perform the role (the default), or to authorize others to.'),
  at: TIME.optional().describe('An instant, or the start of a day. Without one, now.'),
};

const never = fields({
  role: requiredText("A role's key."),
  where: text.optional().describe('A rule, such as amount > 10000. Without one, everywhere.'),
  exceptGroups: oneOrMore('Their members may have the role, where and while they are members.'),
  exceptUsers: oneOrMore('They may have the role.'),
  ...kindAndTime,
});

const test = fields({
  name: text.optional().describe('What it shows.'),
  user: oneOrMore('Logins, each of which must get these outcomes.'),
  context: plainValues(SCALAR).optional().describe('Values of dimensions, as a request gives them.'),
  ...kindAndTime,
  allow: oneOrMore('Roles that must be allowed.'),
  deny: oneOrMore('Roles that must be denied, and not only for want of context.'),
  conditional: oneOrMore('Roles that must depend on what the context leaves out.'),
  never: never.optional().describe('To be proven for every user, every context, and every time from "at" on.'),
});

export const TEST_FILE_SHAPE = fields({
  ...SCHEMA_FIELD,
  policy: oneOrMore('Policy files or folders of them, relative to this file.'),
  users: POLICY_FILE.shape.users.optional().describe('Fixtures: users that only the tests of this file have.'),
  tests: listOfItems(test, 'The cases.'),
});

export type TestFile = z.output<typeof TEST_FILE_SHAPE>;
export type TestEntry = EntryOf<TestFile['tests']>;

export const testFileJsonSchema = (): JsonSchema => ({
  title: 'Varco policy test file',
  ...jsonSchemaOf(TEST_FILE_SHAPE),
  required: ['policy', 'tests'],
});

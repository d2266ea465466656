import { METHODS } from 'node:http';
import { z } from 'zod';
import { asMessage, say } from '../../../core/text/sentence';
import {
  fields,
  forEditors,
  jsonSchemaOf,
  listOfItems,
  oneOf,
  SCALAR,
  SCHEMA_FIELD,
  word,
  type JsonSchema,
} from '../../../sources/yaml/shapes';
import { isMapping } from '../../../sources/yaml/tree';

// A field that is written and left blank is a fault: without it, an entry or a route might cover more than was meant.

const filled = (description: string) =>
  forEditors(
    z
      .string()
      .regex(/\S/, asMessage(say('gatewayFile.blank')))
      .describe(description),
    SCALAR,
  );

/** Not z.record, which drops `__proto__`. `error` words what is no mapping. */
function mappingOf<Value extends z.ZodType>(value: Value, description: string, error?: string) {
  const asMap = (given: unknown) => (isMapping(given) ? new Map(Object.entries(given)) : given);
  return forEditors(z.preprocess(asMap, z.map(z.string(), value, error)).describe(description), () => {
    const { $schema: _, ...additionalProperties } = jsonSchemaOf(value);
    return { type: 'object', additionalProperties };
  });
}

const OPEN = ['public', 'signed-in'] as const;
const ROLE = 'The role that the caller must hold.';

const entry = z.union([
  word((given) => OPEN.find((each) => each === given.toLowerCase()), say('gatewayFile.anEntry'), OPEN, {
    enum: [...OPEN],
  }),
  fields({
    role: filled(ROLE),
    context: mappingOf(
      filled('A path that starts with args., parent. or lookup.'),
      'Where the value of each dimension comes from.',
    ).optional(),
    lookup: filled("A query that runs first, with the field's arguments as its variables.").optional(),
  }),
]);

const service = fields({
  key: filled('The service is served at /services/KEY/graphql.'),
  url: filled('Where the service answers. ${NAME} is read from the environment.'),
  subscriptions: filled('Where it takes subscriptions, if not at its url.').optional(),
  schema: filled("A file with the service's schema, relative to this one. Without it, Varco introspects.").optional(),
  headers: mappingOf(
    filled('${NAME} is read from the environment.'),
    'Sent with every request to the service.',
    asMessage(say('gatewayFile.headersNoMapping')),
  ).optional(),
  fields: mappingOf(entry, 'Who may have each Type or Type.field. A root field that is not listed is refused.'),
});

const method = word(
  (given) => METHODS.find((each) => each === given.toUpperCase()),
  say('gatewayFile.aMethod'),
  METHODS,
  {
    type: 'string',
    pattern: '^[A-Za-z-]+$',
  },
);

const route = fields({
  path: filled('Such as /units/:unit/invoices/*.'),
  method: z
    .union([method, z.array(method.optional()).min(1, asMessage(say('gatewayFile.blank')))])
    .optional()
    .describe('One or several. Without it, any. HEAD counts as GET.'),
  host: filled('A host name, without a port. Without it, any.').optional(),
  access: oneOf(OPEN).optional().describe('Who may enter, where no role is needed.'),
  role: filled(ROLE).optional(),
  context: mappingOf(filled('path.NAME or query.NAME.'), 'Where the value of each dimension comes from.').optional(),
});

forEditors(route, (own) => ({
  ...own,
  oneOf: [{ required: ['access'] }, { required: ['role'] }],
  dependencies: { context: ['role'] },
}));

export const GATEWAY_FILE = fields({
  ...SCHEMA_FIELD,
  services: listOfItems(service, 'The GraphQL services that Varco guards.'),
  routes: listOfItems(route, 'For /forward-auth. The first that matches decides.'),
});

export type WrittenService = z.output<typeof service>;
export type WrittenRoute = z.output<typeof route>;

export const gatewayFileJsonSchema = (): JsonSchema => ({ title: 'Varco gateway file', ...jsonSchemaOf(GATEWAY_FILE) });

import { z } from 'zod';
import { asMessage, say, together, type Sentence } from '../../core/text/sentence';
import { didYouMean } from '../../core/text/suggestion';
import { unexpected } from './shape-faults';

// Varco reads every scalar as text, and an editor reads it with YAML's types. `forEditors` gives the editor's view.

export type JsonSchema = z.core.JSONSchema.BaseSchema;
const editorViews = new Map<unknown, (own: JsonSchema) => JsonSchema>();

export function forEditors<T extends z.ZodType>(schema: T, view: JsonSchema | ((own: JsonSchema) => JsonSchema)): T {
  editorViews.set(schema, typeof view === 'function' ? view : () => view);
  return schema;
}

export const SCALAR: JsonSchema = { anyOf: [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }] };
export const text = forEditors(z.string(), SCALAR);
// Not `text.describe`, whose copy would lose the editor's view.
export const requiredText = (description: string) => forEditors(z.string().describe(description), SCALAR);

export const SCHEMA_FIELD = { $schema: z.string().optional().describe('Where an editor finds this schema.') };

/** Text that `read` turns into a value. */
export const word = <T>(
  read: (text: string) => T | undefined,
  expected: Sentence,
  near: readonly string[],
  view: JsonSchema,
) =>
  forEditors(
    z.string({ error: ({ input }) => (input === null ? asMessage(unexpected(expected, null)) : undefined) }),
    view,
  ).transform((given, context) => {
    const value = read(given);
    if (value !== undefined) return value;
    context.addIssue(asMessage(together(unexpected(expected, given), didYouMean(given, near))));
    return z.NEVER;
  });

export function oneOf<T extends string>(choices: readonly T[]) {
  const spelled = choices.map((choice) => choice.toLowerCase());
  const read = (given: string) => choices[spelled.indexOf(given.toLowerCase())];
  return word(read, say('shape.oneOf', { choices: spelled.join(', ') }), spelled, { enum: spelled });
}

export const fields = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(shape, {
    // Handed to `readShape`, which words the error and suggests one of these.
    error: (issue) => (issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : undefined),
  });

/** An item is undefined where a bad one was taken out, so that the others keep their places. */
export const listOfItems = <Item extends z.ZodType>(item: Item, description: string) =>
  z
    .array(item.optional())
    .nullable()
    .transform((items) => items ?? [])
    .optional()
    .describe(description);

export const jsonSchemaOf = (shape: z.ZodType): JsonSchema =>
  z.toJSONSchema(shape, {
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => {
      const view = editorViews.get(zodSchema)?.({ ...jsonSchema });
      if (!view) return;
      for (const key of Object.keys(jsonSchema)) if (key !== 'description') Reflect.deleteProperty(jsonSchema, key);
      Object.assign(jsonSchema, view);
    },
  });

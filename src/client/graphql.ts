import type { GraphQLSchema } from 'graphql';
import { Guard } from '../guard/guard';
import { isPlainObject } from '../guard/rules/entries';
import type { Client } from './client';
import { entriesInDirectives } from './guarded/directives';
import { mirrorOf } from './guarded/mirror';
import { Questions } from './guarded/questions';
import { Runner } from './guarded/runner';
import type { AnyCatalogue } from './scopes';

/** Who may have a type or a field, as in the gateway file. */
export type Access<C extends AnyCatalogue = AnyCatalogue> =
  | 'public'
  | 'signed-in'
  | {
      readonly role: C['role'];
      /** Where each dimension's value is, such as `args.unit`, `parent.unit.code` or `lookup.invoice.year`. */
      readonly context?: { readonly [Dimension in keyof C['context']]?: string };
      /** A query that runs first, with the field's arguments as its variables. */
      readonly lookup?: string;
    };

export interface GuardOptions<C extends AnyCatalogue, Request> {
  /** With the key of a user who has `varco.decisions.ask`. */
  readonly varco: Client<C>;
  /** Gives the user from what a resolver gets as its context. Without one, only what is public is allowed. */
  readonly login: (request: Request) => string | null | undefined | Promise<string | null | undefined>;
  /** By `Type`, `Type.field` or `Type.*`. They apply together with the schema's directives. */
  readonly fields?: Readonly<Record<string, Access<C>>>;
}

/** For a schema that uses the directives. */
export const directiveTypeDefs = `
  scalar VarcoContext
  directive @requiresRole(role: String!, context: VarcoContext, lookup: String) repeatable on OBJECT | INTERFACE | UNION | FIELD_DEFINITION
  directive @signedIn on OBJECT | INTERFACE | UNION | FIELD_DEFINITION
  directive @public on OBJECT | INTERFACE | UNION | FIELD_DEFINITION
`;

/** A schema to serve in place of the given one, which stays as it is. Throws if an entry does not fit the schema. */
export function guardSchema<C extends AnyCatalogue, Request>(
  schema: GraphQLSchema,
  { varco, login, fields = {} }: GuardOptions<C, Request>,
): GraphQLSchema {
  if (typeof (varco as Partial<Client> | undefined)?.forUser !== 'function' || typeof login !== 'function')
    throw new TypeError('guardSchema needs `varco`, from createClient, and the function `login`.');
  if (!isPlainObject(fields)) throw new TypeError('The `fields` of guardSchema must be a plain object.');
  const sources = [entriesInDirectives(schema), Object.entries(fields as Record<string, never>)];
  const mirror = mirrorOf(schema);
  const questions = new Questions(varco, sources.flat());
  const runner = new Runner(
    schema,
    new Guard(mirror.schema, ...sources),
    questions,
    login as (request: unknown) => unknown,
  );
  mirror.answerFrom(runner);
  return mirror.schema;
}

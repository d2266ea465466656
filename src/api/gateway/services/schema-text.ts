import {
  buildASTSchema,
  buildClientSchema,
  GraphQLError,
  isTypeDefinitionNode,
  Kind,
  parse,
  type DocumentNode,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import { messageOf } from '../../../core/model/errors';
import { verbatim } from '../../../core/text/sentence';
import { readLiteralsExactly } from '../../../guard/exact-numbers';
import { isObject, FaultyEntries } from '../../../guard/rules/entries';
import { parsed } from '../../../runtime/json';
import { findingOf, type Finding } from '../file/findings';
import type { ServiceSettings } from '../file/read';

/** As SDL, or as the reply to an introspection. Real schemas break small rules of the specification, which do no harm here. */
export function schemaIn(text: string): GraphQLSchema {
  const json = parsed(text);
  const schema = isObject(json)
    ? buildClientSchema((json.data ?? json) as IntrospectionQuery, { assumeValid: true })
    : buildASTSchema(withBases(parse(text)), { assumeValid: true });
  if (!schema.getQueryType()) throw new Error('It has no type Query.');
  return readLiteralsExactly(schema);
}

/** SDL in modules, as a subgraph's, may extend a type that it never defines. */
function withBases(document: DocumentNode): DocumentNode {
  const defined = new Set(document.definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value));
  const definitions = document.definitions.map((each) => {
    if (each.kind !== Kind.OBJECT_TYPE_EXTENSION || defined.has(each.name.value)) return each;
    defined.add(each.name.value);
    return { ...each, kind: Kind.OBJECT_TYPE_DEFINITION } as const;
  });
  return { ...document, definitions };
}

export function causeOf(error: unknown): string {
  const line = error instanceof GraphQLError ? error.locations?.[0]?.line : undefined;
  const cause = error instanceof Error && error.cause ? ` ${messageOf(error.cause)}` : '';
  return messageOf(error).slice(0, 500) + cause + (line ? ` (its line ${line})` : '');
}

/** What the failure to guard a schema says of the gateway file. A service that is down says nothing of it. */
export function findingsIn(error: unknown, { path, schema }: ServiceSettings): Finding[] {
  if (error instanceof FaultyEntries) return error.faults.map(([entry, fault]) => findingOf(path, entry, fault));
  return schema
    ? [{ path: [...path, 'schema'], message: verbatim(`The schema cannot be read: ${causeOf(error)}`) }]
    : [];
}

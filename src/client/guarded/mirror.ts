import {
  assertValidSchema,
  buildClientSchema,
  executeSync,
  getIntrospectionQuery,
  getNullableType,
  isAbstractType,
  isInputObjectType,
  isInterfaceType,
  isIntrospectionType,
  isNonNullType,
  isObjectType,
  isScalarType,
  isSpecifiedScalarType,
  parse,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLResolveInfo,
  type GraphQLScalarType,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import { readLiteralsExactly } from '../../guard/exact-numbers';
import { TYPE } from '../../guard/prune';
import { ownValue } from '../../guard/rules/entries';
import { Answer } from './answer';
import type { Runner } from './runner';

const EVERYTHING = {
  specifiedByUrl: true,
  directiveIsRepeatable: true,
  schemaDescription: true,
  inputValueDeprecation: true,
  oneOf: true,
};

/** An operation that has begun, and the root fields that have had their part of it. */
interface Begun {
  readonly answer: Promise<Answer>;
  readonly request: unknown;
  readonly served: Set<string | number>;
}

/**
 * A schema with the same types and none of the resolvers. Its first root field has the whole operation guarded and run,
 * as the gateway would, and every field then reads its part of that reply.
 */
export function mirrorOf(original: GraphQLSchema): { schema: GraphQLSchema; answerFrom(runner: Runner): void } {
  assertValidSchema(original);
  const { data } = executeSync({ schema: original, document: parse(getIntrospectionQuery(EVERYTHING)) });
  const schema = readLiteralsExactly(buildClientSchema(data as unknown as IntrospectionQuery));
  for (const type of Object.values(schema.getTypeMap())) {
    const theirs = inputsOf(original.getType(type.name));
    for (const [index, input] of inputsOf(type).entries()) restoreDefault(theirs[index], input);
    if (isAbstractType(type)) type.resolveType = (object: { [TYPE]?: string }) => object[TYPE];
    if (isScalarType(type) && !isSpecifiedScalarType(type))
      checkAs(original.getType(type.name) as GraphQLScalarType, type);
  }
  return { schema, answerFrom: (runner) => addResolvers(schema, runner) };
}

type Input = GraphQLArgument | GraphQLInputField;

function inputsOf(type: unknown): readonly Input[] {
  if (isInputObjectType(type)) return Object.values(type.getFields());
  return isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()).flatMap(({ args }) => args) : [];
}

/** Introspection cannot give an object as the default of a scalar. */
function restoreDefault(original: Input | undefined, mirror: Input): void {
  const type = getNullableType(original?.type);
  if (mirror.defaultValue === undefined && original?.defaultValue !== undefined && isScalarType(type))
    mirror.defaultValue = type.serialize(original.defaultValue);
}

/** Values stay as they were sent, but a bad one is refused before anything runs. */
function checkAs(original: GraphQLScalarType, mirror: GraphQLScalarType): void {
  const { parseLiteral } = mirror;
  mirror.parseValue = (value) => (original.parseValue(value) === undefined ? undefined : value);
  mirror.parseLiteral = (node, variables) =>
    !variables && original.parseLiteral(node) === undefined ? undefined : parseLiteral(node, variables);
}

function addResolvers(schema: GraphQLSchema, runner: Runner): void {
  // An executor makes one object of variables for each execution.
  const begun = new WeakMap<object, Begun>();

  function answerTo(request: unknown, info: GraphQLResolveInfo): Promise<Answer> {
    let run = begun.get(info.variableValues);
    if (!run || run.request !== request || run.served.has(info.path.key)) {
      run = { answer: runner.execute(request, info), request, served: new Set() };
      begun.set(info.variableValues, run);
    }
    run.served.add(info.path.key);
    return run.answer;
  }

  function resolve(source: unknown, _args: unknown, request: unknown, info: GraphQLResolveInfo): unknown {
    const key = String(info.path.key);
    if (info.path.prev) return ownValue(source as Record<string, unknown>, key);
    const partOf = (answer: Answer) => answer.partFor(key, isNonNullType(info.returnType));
    return source instanceof Answer ? partOf(source) : answerTo(request, info).then(partOf);
  }

  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      field.resolve = resolve;
      if (type === schema.getSubscriptionType())
        field.subscribe = (_source, _args, request, info) => runner.subscribe(request, info);
    }
  }
}

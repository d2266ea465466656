import {
  getNamedType,
  getOperationAST,
  GraphQLError,
  isInputObjectType,
  Kind,
  OperationTypeNode,
  parse,
  TypeInfo,
  validate,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  type SelectionSetNode,
} from 'graphql';
import { Fault, isObject, named, ownValue } from './entries';
import { endsAt, placeOf, type Step } from './paths';

const PLACE = ['lookup'];
/** `$input__id` is the field `id` of the argument `input`. */
const INTO = '__';

type Values = Readonly<Record<string, unknown>>;

/** A query that finds the record which a field's arguments name. */
export class Lookup {
  readonly document: DocumentNode;
  /** Each with the way to its value among the arguments. */
  private readonly variables: readonly { name: string; way: readonly string[]; hasDefault: boolean }[];
  private readonly rootKeys: readonly string[];
  /** Those below the root that have arguments, and so may find nothing too. */
  private readonly searches = new Set<Step>();
  private readonly types = new Map<FieldNode, GraphQLNamedType>();

  constructor(
    readonly text: string,
    readonly steps: readonly Step[],
    schema: GraphQLSchema,
    field: GraphQLField<unknown, unknown>,
  ) {
    const document = (this.document = validDocument(text, schema));
    const operation = getOperationAST(document);
    if (operation?.operation !== OperationTypeNode.QUERY) throw new Fault('A lookup is one query.', PLACE);
    this.variables = (operation.variableDefinitions ?? []).map(({ variable: { name }, defaultValue }) => ({
      name: name.value,
      way: wayTo(name.value, field),
      hasDefault: !!defaultValue,
    }));
    const info = new TypeInfo(schema);
    const noteType = (node: FieldNode) => void this.types.set(node, getNamedType(info.getType() as GraphQLType));
    visit(document, visitWithTypeInfo(info, { Field: noteType }));
    this.rootKeys = Object.keys(this.selectedIn([operation.selectionSet]));
    this.check(steps, [operation.selectionSet]);
  }

  /** Undefined if one is lacking, since a service may take an absent filter for none, and give any record. */
  variablesFrom(args: Values): Values | undefined {
    const all = this.variables.map((variable) => ({ ...variable, value: valueAt(args, variable.way) }));
    const lacking = all.filter(({ value }) => isNothing(value));
    if (lacking.length > 0 && (lacking.length === all.length || lacking.some(({ hasDefault }) => !hasDefault)))
      return undefined;
    return Object.fromEntries(all.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value]])));
  }

  /** A list that is shorter than the one asked for may be only a first page. */
  hasFound(data: Values, variables: Values): boolean {
    const asked = Object.values(variables).map((value) =>
      Array.isArray(value) ? new Set(value.map((item) => JSON.stringify(item))).size : 0,
    );
    return (
      this.rootKeys.every((key) => !isNothing(ownValue(data, key))) &&
      this.searchesHaveFound(data, this.steps) &&
      firstLists(data, this.steps).every(({ length }) => length >= Math.max(0, ...asked))
    );
  }

  private searchesHaveFound(value: unknown, steps: readonly Step[]): boolean {
    if (Array.isArray(value)) return value.every((item) => this.searchesHaveFound(item, steps));
    return steps.every((step) => {
      const found = isObject(value) ? ownValue(value, step.key) : undefined;
      return !(this.searches.has(step) && isNothing(found)) && this.searchesHaveFound(found, step.next);
    });
  }

  private check(steps: readonly Step[], sets: readonly SelectionSetNode[]): void {
    for (const step of steps) {
      const nodes = named(this.selectedIn(sets), step.key, 'The lookup does not select', placeOf(step));
      if (nodes.some((node) => node.arguments?.length)) this.searches.add(step);
      if (nodes.every((node) => endsAt(step, this.types.get(node) as GraphQLNamedType))) continue;
      this.check(
        step.next,
        nodes.flatMap(({ selectionSet }) => selectionSet ?? []),
      );
    }
  }

  /** By the key that each has in the reply. */
  private selectedIn(
    sets: readonly SelectionSetNode[],
    selected = Object.create(null) as Record<string, FieldNode[]>,
  ): Record<string, FieldNode[]> {
    for (const selection of sets.flatMap(({ selections }) => selections)) {
      if (selection.kind === Kind.FIELD) (selected[(selection.alias ?? selection.name).value] ??= []).push(selection);
      else if (selection.kind === Kind.INLINE_FRAGMENT) this.selectedIn([selection.selectionSet], selected);
      else
        for (const each of this.document.definitions)
          if (each.kind === Kind.FRAGMENT_DEFINITION && each.name.value === selection.name.value)
            this.selectedIn([each.selectionSet], selected);
    }
    return selected;
  }
}

function validDocument(text: string, schema: GraphQLSchema): DocumentNode {
  try {
    const document = parse(text);
    const [error] = validate(schema, document);
    if (error) throw error;
    return document;
  } catch (error) {
    throw error instanceof GraphQLError ? new Fault(`The lookup is not valid. ${error.message}`, PLACE) : error;
  }
}

export const argumentsByName = ({ args }: GraphQLField<unknown, unknown>): Record<string, { type: GraphQLType }> =>
  Object.fromEntries(args.map((each) => [each.name, each]));

function wayTo(variable: string, field: GraphQLField<unknown, unknown>): string[] {
  let inputs = argumentsByName(field);
  let lack = `A lookup's variables are the field's arguments, and ${field.name} has no`;
  const way = Object.hasOwn(inputs, variable) ? [variable] : variable.split(INTO);
  for (const key of way) {
    const type = getNamedType(named(inputs, key, lack, PLACE).type);
    [inputs, lack] = [isInputObjectType(type) ? type.getFields() : {}, `${type.name} has no field`];
  }
  return way;
}

function valueAt(value: unknown, [key, ...rest]: readonly string[]): unknown {
  if (key === undefined) return value;
  if (Array.isArray(value)) return value.flatMap((item) => valueAt(item, [key, ...rest]) ?? null);
  return isObject(value) ? valueAt(ownValue(value, key), rest) : undefined;
}

/** The first list on each path. */
function firstLists(value: unknown, steps: readonly Step[]): unknown[][] {
  if (Array.isArray(value)) return [value as unknown[]];
  return isObject(value) ? steps.flatMap(({ key, next }) => firstLists(ownValue(value, key), next)) : [];
}

/** A list with a gap has not found all that was named. */
const isNothing = (value: unknown): boolean =>
  value === null || value === undefined || (Array.isArray(value) && (value.length === 0 || value.some(isNothing)));

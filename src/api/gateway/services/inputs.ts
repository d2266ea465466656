import {
  getNamedType,
  GraphQLFloat,
  isInputObjectType,
  typeFromAST,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type GraphQLInputObjectType,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { say } from '../../../core/text/sentence';
import type { Values } from '../../../guard/placement';
import { tooMuch } from '../../graphql/runtime/limits/expansion';
import { withoutMark } from './long-numbers';

const MOST_VALUES = 300_000;
const MOST_VALUES_OF_A_STRANGER = 20_000;

const widths = new WeakMap<GraphQLInputObjectType, number>();

/** Counts an operation's input before GraphQL checks it, which looks at every field of a type for each object of it. */
export class Inputs {
  private readonly limit: number;
  private values = 0;

  constructor(
    private readonly schema: GraphQLSchema,
    isStranger: boolean,
  ) {
    this.limit = isStranger ? MOST_VALUES_OF_A_STRANGER : MOST_VALUES;
  }

  countLiterals(document: DocumentNode): void {
    const info = new TypeInfo(this.schema);
    const ObjectValue = () => this.count(getNamedType(info.getInputType()));
    visit(document, visitWithTypeInfo(info, { ObjectValue }));
  }

  /** The variables as the guard reads them, in which a long number is its text, unless the service rounds it too. */
  read({ variableDefinitions = [] }: OperationDefinitionNode, given: Values): Values {
    return Object.fromEntries(
      variableDefinitions.flatMap(({ variable: { name }, type }) =>
        Object.hasOwn(given, name.value)
          ? [[name.value, this.valueOf(given[name.value], getNamedType(typeFromAST(this.schema, type)))]]
          : [],
      ),
    );
  }

  private valueOf(given: unknown, type: GraphQLNamedType | undefined): unknown {
    if (typeof given !== 'object' || given === null) {
      this.count(undefined);
      const value = withoutMark(given);
      return value !== given && type === GraphQLFloat ? Number(value) : value;
    }
    this.count(Array.isArray(given) ? undefined : type);
    if (Array.isArray(given)) return given.map((item) => this.valueOf(item, type));
    const fields = isInputObjectType(type) ? type.getFields() : undefined;
    return Object.fromEntries(
      Object.entries(given).map(([key, part]) => [key, this.valueOf(part, getNamedType(fields?.[key]?.type))]),
    );
  }

  private count(type: GraphQLNamedType | undefined): void {
    let width = 1;
    if (type && isInputObjectType(type))
      widths.set(type, (width = widths.get(type) ?? Object.keys(type.getFields()).length));
    if ((this.values += width) > this.limit) throw tooMuch(say('service.tooMuchInput', { limit: this.limit }));
  }
}

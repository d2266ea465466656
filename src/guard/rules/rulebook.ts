import {
  getNullableType,
  isAbstractType,
  isCompositeType,
  isIntrospectionType,
  isRequiredArgument,
  isUnionType,
  OperationTypeNode,
  print,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { checkShape, Fault, faultIn, FaultyEntries, named, type Access, type Entry } from './entries';
import { argumentsByName, Lookup } from './lookup';
import { checkArgumentPaths, pathsOf, placeOf, selectionFor, type Step } from './paths';

type Field = GraphQLField<unknown, unknown>;

/** A field of an object that is fetched for its context, whether or not the caller selected it. */
export interface Fetch {
  /** The same for the same selection of the same type. */
  readonly id: number;
  /** The object's type, or an interface, which fetches it once for all of its types. */
  readonly on: GraphQLCompositeType;
  readonly step: Step;
  readonly selection: FieldNode;
}

export interface RoleRule {
  readonly role: string;
  readonly args: readonly Step[];
  readonly parent: readonly Fetch[];
  readonly lookup: Lookup | undefined;
}

export type Rule = 'unlisted' | 'signed-in' | RoleRule;

const USUAL_ROOTS = new Map([
  ['Query', OperationTypeNode.QUERY],
  ['Mutation', OperationTypeNode.MUTATION],
  ['Subscription', OperationTypeNode.SUBSCRIPTION],
]);

/** They are for a router. The caller of the first supplies the very fields that `parent` would read. */
const OF_FEDERATION = ['_entities', '_service'];

export const isRoleRule = (rule: Rule): rule is RoleRule => typeof rule !== 'string';

/** The entries, checked against a schema, as the rules of each object type and each of its fields. */
export class Rulebook {
  private readonly rules = new Map<GraphQLObjectType | Field, Rule[]>();
  private readonly fetchIds = new Map<string, number>();
  private readonly roots: readonly GraphQLObjectType[];
  private readonly unlisted: Set<Field>;

  /** A `*` gives way only to the entries of its own source. Throws FaultyEntries. */
  constructor(
    readonly schema: GraphQLSchema,
    sources: readonly (readonly Entry[])[],
  ) {
    this.roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].filter((t) => !!t);
    this.unlisted = new Set(this.roots.flatMap(fieldsOf));
    const faults: [string, Fault][] = [];
    for (const entries of sources) {
      const names = new Set(entries.map(([name]) => name));
      for (const entry of entries) {
        const fault = faultIn(() => this.enter(entry, names));
        if (fault) faults.push([entry[0], fault]);
      }
    }
    if (faults.length > 0) throw new FaultyEntries(faults);
    for (const field of this.unlisted) this.rules.set(field, ['unlisted']);
  }

  /** All of them must admit. */
  rulesOf(guarded: GraphQLObjectType | Field): readonly Rule[] {
    return this.rules.get(guarded) ?? [];
  }

  objectTypesOf(type: GraphQLCompositeType): readonly GraphQLObjectType[] {
    return isAbstractType(type) ? this.schema.getPossibleTypes(type) : [type];
  }

  /** The type of its `node`, if this is the edge of a connection whose nodes may be refused. */
  guardedNodeOf(type: GraphQLObjectType): GraphQLCompositeType | undefined {
    const { node, cursor } = type.getFields();
    if (!node || node.args.some(isRequiredArgument) || !(cursor ?? /edges?$/i.test(type.name))) return undefined;
    const nodeType = getNullableType(node.type);
    const isGuarded = isCompositeType(nodeType) && this.objectTypesOf(nodeType).some((each) => this.rules.has(each));
    return isGuarded ? nodeType : undefined;
  }

  private enter([name, access]: Entry, names: ReadonlySet<string>): void {
    checkShape(access);
    const [typeName = '', fieldName, ...rest] = name.split('.');
    if (rest.length > 0) throw new Fault('Expected a name such as Invoice, Invoice.iban or Query.*.');
    const root = USUAL_ROOTS.get(typeName);
    const ownName = root && !this.schema.getType(typeName) && this.schema.getRootType(root)?.name;
    if (ownName) throw new Fault(`The schema has no type "${typeName}". It calls that one ${ownName}.`);
    const type = named(this.schema.getTypeMap(), typeName, 'The schema has no type');
    if (!isCompositeType(type) || isIntrospectionType(type))
      throw new Fault('Only objects, interfaces and unions can be guarded.');
    const covered = fieldName === undefined ? undefined : fieldsNamed(type, fieldName, names);

    for (const object of this.objectTypesOf(type)) {
      if (!covered) {
        const rule = this.ruleOf(access, type, object, undefined);
        if (!this.roots.includes(object)) this.add(object, rule);
        // What needs no object is also judged ahead of the service, since a field below a mutation may write too.
        if (rule && (!isRoleRule(rule) || rule.parent.length === 0))
          for (const field of fieldsOf(object)) this.add(field, rule);
        continue;
      }
      for (const field of fieldsOf(object).filter((each) => covered.includes(each.name))) {
        if (object === type) this.unlisted.delete(field);
        this.add(field, this.ruleOf(access, type, object, field));
      }
    }
  }

  private add(guarded: GraphQLObjectType | Field, rule: Rule | undefined): void {
    if (rule) this.rules.set(guarded, [...this.rulesOf(guarded), rule]);
  }

  private ruleOf(
    access: Access,
    entered: GraphQLCompositeType,
    type: GraphQLObjectType,
    field: Field | undefined,
  ): Rule | undefined {
    if (typeof access === 'string') return access === 'public' ? undefined : access;
    const { args, parent, lookup } = pathsOf(access);
    if (parent[0] && this.roots.includes(type))
      throw new Fault(`A field of ${type.name} has no parent. Use args or a lookup.`, placeOf(parent[0]));
    if (field) checkArgumentPaths(args, argumentsByName(field), `${type.name}.${field.name} has no argument`);
    else if (args[0] || access.lookup !== undefined)
      throw new Fault(
        'A type has no arguments. Use parent, or guard a field.',
        args[0] ? placeOf(args[0]) : ['lookup'],
      );
    return {
      role: access.role,
      args,
      parent: parent.map((step) => this.fetchOf(step, faultIn(() => selectionFor(step, entered)) ? type : entered)),
      lookup: field && access.lookup !== undefined ? new Lookup(access.lookup, lookup, this.schema, field) : undefined,
    };
  }

  private fetchOf(step: Step, type: GraphQLCompositeType): Fetch {
    const selection = selectionFor(step, type);
    const text = `${type.name}.${print(selection)}`;
    const id = this.fetchIds.get(text) ?? this.fetchIds.size;
    this.fetchIds.set(text, id);
    return { id, on: type, step, selection };
  }
}

const fieldsOf = (type: GraphQLObjectType): Field[] => Object.values(type.getFields());

function fieldsNamed(type: GraphQLCompositeType, name: string, entries: ReadonlySet<string>): string[] {
  if (isUnionType(type)) throw new Fault(`${type.name} is a union, which has no fields.`);
  if (name === '*')
    return Object.keys(type.getFields()).filter(
      (each) => !entries.has(`${type.name}.${each}`) && !OF_FEDERATION.includes(each),
    );
  return [named(type.getFields(), name, `${type.name} has no field`).name];
}

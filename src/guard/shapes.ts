import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isListType,
  isNonNullType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type SelectionSetNode,
} from 'graphql';
import type { Plan, Site } from './plan';
import type { Rule } from './rules/rulebook';

// What a reply should look like. It is worked out as replies come, since a type's shape is of use only once it occurs.

/** A type's lists and non-nulls, quicker to read than graphql-js's own. */
export interface Wrapping {
  readonly isRequired: boolean;
  readonly item: Wrapping | undefined;
}

export interface FieldShape {
  readonly key: string;
  readonly nodes: readonly FieldNode[];
  readonly meta: 'typename' | 'introspection' | undefined;
  readonly wrapping: Wrapping;
  readonly site: Site | undefined;
  /** Undefined for a leaf. */
  readonly below: Shape | undefined;
}

export interface ObjectShape {
  readonly type: GraphQLObjectType;
  readonly rules: readonly Rule[];
  readonly fields: readonly FieldShape[];
  /** If it is an edge whose node may be refused. */
  readonly node: { readonly key: string; readonly shape: Shape } | undefined;
}

/** The objects at one place of a reply. */
export class Shape {
  readonly isAbstract: boolean;
  private readonly types: ReadonlyMap<unknown, GraphQLObjectType>;
  private readonly objects = new Map<unknown, ObjectShape>();

  constructor(
    private readonly shapes: Shapes,
    private readonly type: GraphQLCompositeType,
    private readonly sets: readonly SelectionSetNode[],
  ) {
    this.isAbstract = isAbstractType(type);
    this.types = new Map(shapes.plan.rulebook.objectTypesOf(type).map((each) => [each.name, each]));
  }

  /** Undefined if the object says that it is of a type which cannot be here. */
  of(object: Readonly<Record<string, unknown>>): ObjectShape | undefined {
    const name = this.isAbstract ? object[this.shapes.plan.typeKey] : this.type.name;
    const type = this.types.get(name);
    return type && this.ofType(type);
  }

  all(): ObjectShape[] {
    return [...this.types.values()].map((type) => this.ofType(type));
  }

  ofType(type: GraphQLObjectType): ObjectShape {
    let object = this.objects.get(type);
    if (!object) this.objects.set(type, (object = this.shapes.objectShapeOf(type, this.sets)));
    return object;
  }
}

const META = new Map([SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((field) => [field.name, field]));

/** The shapes of one plan. Places that select the same share one. */
export class Shapes {
  readonly root: Shape;
  private readonly known = new Map<string, Shape>();
  private readonly setIds = new Map<SelectionSetNode, number>();

  constructor(readonly plan: Plan) {
    this.root = this.shapeOf(plan.rootType, [plan.source.operation.selectionSet]);
  }

  objectShapeOf(type: GraphQLObjectType, sets: readonly SelectionSetNode[]): ObjectShape {
    const { plan } = this;
    const fields = [...plan.collect(sets, type)].flatMap(([key, nodes]) => this.fieldShapeOf(type, key, nodes) ?? []);
    const nodeType = plan.rulebook.guardedNodeOf(type);
    const node = nodeType && { key: plan.nodeKeyOf(type), shape: this.shapeOf(nodeType, []) };
    plan.noteGrowth(fields.length + 1);
    return { type, rules: plan.rulebook.rulesOf(type), fields, node };
  }

  private fieldShapeOf(parent: GraphQLObjectType, key: string, nodes: FieldNode[]): FieldShape | undefined {
    const node = nodes[0] as FieldNode;
    const metaField = META.get(node.name.value);
    const field = metaField ?? parent.getFields()[node.name.value];
    if (!field) return undefined;
    const type = getNamedType(field.type);
    const sets = nodes.flatMap(({ selectionSet }) => selectionSet ?? []);
    return {
      key,
      nodes,
      meta: metaField && (metaField === TypeNameMetaFieldDef ? 'typename' : 'introspection'),
      wrapping: wrappingOf(field.type),
      site: this.plan.siteOf(node, parent),
      below: !metaField && isCompositeType(type) ? this.shapeOf(type, sets) : undefined,
    };
  }

  private shapeOf(type: GraphQLCompositeType, sets: readonly SelectionSetNode[]): Shape {
    const { setIds } = this;
    for (const set of sets) if (!setIds.has(set)) setIds.set(set, setIds.size);
    const key = `${type.name} ${sets.map((set) => setIds.get(set)).join()}`;
    const shape = this.known.get(key) ?? new Shape(this, type, sets);
    this.known.set(key, shape);
    return shape;
  }
}

function wrappingOf(type: GraphQLOutputType): Wrapping {
  const inner = getNullableType(type);
  return { isRequired: isNonNullType(type), item: isListType(inner) ? wrappingOf(inner.ofType) : undefined };
}

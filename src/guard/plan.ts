import {
  getDirectiveValues,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  isAbstractType,
  Kind,
  print,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLObjectType,
  type NamedTypeNode,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import type { Values } from './placement';
import type { Fetch, Rule, Rulebook } from './rules/rulebook';

/** A valid operation. */
export interface Source {
  readonly operation: OperationDefinitionNode;
  readonly fragments: Readonly<Record<string, FragmentDefinitionNode | undefined>>;
}

/** A guarded field with its arguments, on one of the types whose objects it may be asked of. Its aliases share it. */
export interface Site {
  readonly id: number;
  readonly node: FieldNode;
  readonly type: GraphQLObjectType;
  readonly field: GraphQLField<unknown, unknown>;
  readonly rules: readonly Rule[];
}

/** An operation as the variables of its `@skip` and `@include` leave it. It holds nothing of a caller. */
export class Plan {
  readonly rootType: GraphQLObjectType;
  private readonly sites = new Map<string, Map<GraphQLObjectType, Site>>();
  private readonly calls = new Map<FieldNode, string>();
  private readonly fetchKeys: string[] = [];
  private siteCount = 0;

  constructor(
    readonly rulebook: Rulebook,
    readonly source: Source,
    private readonly conditions: Values,
    /** Begins every name that the guard adds, and none of the caller's. */
    readonly prefix: string,
    /** Told of all that is kept, in nodes. */
    readonly noteGrowth: (size: number) => void,
  ) {
    this.rootType = rulebook.schema.getRootType(source.operation.operation) as GraphQLObjectType;
  }

  /** Where an object of the reply says what type it is. */
  get typeKey(): string {
    return this.prefix;
  }

  keyOf({ id }: Fetch): string {
    return (this.fetchKeys[id] ??= `${this.prefix}${id}`);
  }

  /** Where an edge has what its node is judged by. */
  nodeKeyOf(edge: GraphQLObjectType): string {
    return `${this.prefix}${edge.name}`;
  }

  includedIn({ selections }: SelectionSetNode): SelectionNode[] {
    return selections.filter(
      (selection) =>
        getDirectiveValues(GraphQLSkipDirective, selection, this.conditions)?.if !== true &&
        getDirectiveValues(GraphQLIncludeDirective, selection, this.conditions)?.if !== false,
    );
  }

  typeNamed({ name }: NamedTypeNode): GraphQLCompositeType {
    return this.rulebook.schema.getType(name.value) as GraphQLCompositeType;
  }

  /** A field's name and arguments, as text. */
  callOf(node: FieldNode): string {
    let call = this.calls.get(node);
    if (!call) this.calls.set(node, (call = [node.name.value, ...(node.arguments ?? []).map(print)].join(' ')));
    return call;
  }

  /** Undefined if the field is open. */
  siteOf(node: FieldNode, type: GraphQLObjectType): Site | undefined {
    const field = type.getFields()[node.name.value];
    const rules = field && this.rulebook.rulesOf(field);
    if (!field || !rules?.length) return undefined;
    const call = this.callOf(node);
    const byType = this.sites.get(call) ?? new Map<GraphQLObjectType, Site>();
    const site = byType.get(type) ?? { id: this.siteCount++, node, type, field, rules };
    this.sites.set(call, byType.set(type, site));
    return site;
  }

  /** The fields that these sets ask of an object of that type, by their key in the reply, as an executor collects them. */
  collect(sets: readonly SelectionSetNode[], type: GraphQLObjectType): Map<string, FieldNode[]> {
    const fields = new Map<string, FieldNode[]>();
    const visited = new Set<SelectionSetNode>();
    const applies = (condition: GraphQLCompositeType) =>
      condition === type || (isAbstractType(condition) && this.rulebook.schema.isSubType(condition, type));
    const collectIn = (set: SelectionSetNode): void => {
      if (visited.has(set)) return;
      visited.add(set);
      for (const selection of this.includedIn(set)) {
        if (selection.kind === Kind.FIELD) {
          const key = (selection.alias ?? selection.name).value;
          fields.set(key, [...(fields.get(key) ?? []), selection]);
          continue;
        }
        const fragment =
          selection.kind === Kind.INLINE_FRAGMENT ? selection : this.source.fragments[selection.name.value];
        if (fragment && (!fragment.typeCondition || applies(this.typeNamed(fragment.typeCondition))))
          collectIn(fragment.selectionSet);
      }
    };
    sets.forEach(collectIn);
    return fields;
  }
}

import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isListType,
  isUnionType,
  Kind,
  print,
  visit,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type NameNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { Unjudgeable } from './contexts';
import type { Plan, Site } from './plan';
import { isRoleRule, type Rule } from './rules/rulebook';

/** The operation as the service gets it: without what is refused, and with what the rest is judged by. */
export interface Rewritten {
  /** Undefined if nothing is left to ask. */
  readonly sent: { readonly document: DocumentNode; readonly text: string; readonly variables: string[] } | undefined;
  /** The guarded fields that are left. */
  readonly sites: readonly Site[];
  /** Whether something may be refused once the service has answered. */
  readonly judgesReply: boolean;
}

/** The first two are settled here, and a reply is judged whole, so the service sees none of them. */
const SETTLED_DIRECTIVES = ['skip', 'include', 'defer', 'stream'];

const nameOf = (value: string): NameNode => ({ kind: Kind.NAME, value });
const setOf = (selections: readonly SelectionNode[]): SelectionSetNode => ({ kind: Kind.SELECTION_SET, selections });
const conditionOf = ({ name }: GraphQLCompositeType) => ({ kind: Kind.NAMED_TYPE, name: nameOf(name) }) as const;
const spreadOf = (name: string): FragmentSpreadNode => ({ kind: Kind.FRAGMENT_SPREAD, name: nameOf(name) });

const aliased = (alias: string, name: string, selections?: SelectionNode[]): FieldNode => ({
  kind: Kind.FIELD,
  alias: nameOf(alias),
  name: nameOf(name),
  ...(selections && { selectionSet: setOf(selections) }),
});

/** Selections for the objects of one type, in a set on `parent`. */
const onlyFor = (type: GraphQLObjectType, parent: GraphQLCompositeType, selections: SelectionNode[]): SelectionNode[] =>
  type === parent || selections.length === 0
    ? selections
    : [{ kind: Kind.INLINE_FRAGMENT, typeCondition: conditionOf(type), selectionSet: setOf(selections) }];

export const rewrite = (plan: Plan, refused: ReadonlySet<Site>): Rewritten => new Rewriter(plan, refused).rewrite();

/** Whatever would stand in several places becomes a fragment, so that the document grows no faster than it is long. */
class Rewriter {
  /** Undefined for one of which nothing is left. */
  private readonly fragments = new Map<string, FragmentDefinitionNode | undefined>();
  private readonly sites: Site[] = [];
  private readonly fetched = new Map<string, FieldNode>();
  private judgesReply = false;
  private readsContext = false;

  constructor(
    private readonly plan: Plan,
    private readonly refused: ReadonlySet<Site>,
  ) {}

  rewrite(): Rewritten {
    const { operation } = this.plan.source;
    const selections = this.selectionsOf(operation.selectionSet, this.plan.rootType);
    const { sites, judgesReply } = this;
    if (selections.length === 0) return { sent: undefined, sites, judgesReply };

    const fragments = [...this.fragments.values()].filter((fragment) => !!fragment);
    const whole: DocumentNode = {
      kind: Kind.DOCUMENT,
      definitions: [{ ...operation, selectionSet: setOf(selections) }, ...fragments],
    };
    const used = new Set<string>();
    const cleaned = visit(whole, {
      Directive: ({ name }) => {
        if (SETTLED_DIRECTIVES.includes(name.value)) return null;
        // A directive of the service's own may do anything, such as set a variable or reword the values below it.
        if (this.readsContext) throw new Unjudgeable('directive', name.value);
        return undefined;
      },
      Variable: ({ name }, key) => {
        if (key !== 'variable') used.add(name.value);
      },
      // Parsers differ over the indentation of a block.
      StringValue: (node) => (node.block ? { ...node, block: false } : undefined),
    });
    const document = visit(cleaned, {
      VariableDefinition: ({ variable }) => (used.has(variable.name.value) ? false : null),
      SelectionSet: () => false,
    });
    return { sent: { document, text: print(document), variables: [...used] }, sites, judgesReply };
  }

  private selectionsOf(set: SelectionSetNode, parent: GraphQLCompositeType): SelectionNode[] {
    const { plan } = this;
    const all = plan.includedIn(set).flatMap((selection): SelectionNode[] => {
      if (selection.kind === Kind.FIELD) return this.fieldOf(selection, parent);
      if (selection.kind === Kind.FRAGMENT_SPREAD) return this.keepsFragment(selection.name.value) ? [selection] : [];
      const { typeCondition, selectionSet } = selection;
      const inner = this.selectionsOf(selectionSet, typeCondition ? plan.typeNamed(typeCondition) : parent);
      return inner.length > 0 ? [{ ...selection, selectionSet: setOf(inner) }] : [];
    });
    return [...new Set(all)];
  }

  private keepsFragment(name: string): boolean {
    const fragment = this.plan.source.fragments[name];
    if (fragment && !this.fragments.has(name)) {
      this.fragments.set(name, undefined);
      const inner = this.selectionsOf(fragment.selectionSet, this.plan.typeNamed(fragment.typeCondition));
      if (inner.length > 0) this.fragments.set(name, { ...fragment, selectionSet: setOf(inner) });
    }
    return !!this.fragments.get(name);
  }

  /** `__typename` and introspection are no fields of a type, and are answered without the service. */
  private fieldOf(node: FieldNode, parent: GraphQLCompositeType): SelectionNode[] {
    const { plan } = this;
    const field = isUnionType(parent) ? undefined : parent.getFields()[node.name.value];
    const types = plan.rulebook.objectTypesOf(parent);
    const open = types.filter((type) => !this.refused.has(plan.siteOf(node, type) as Site));
    if (!field || open.length === 0) return [];

    const sites = open.flatMap((type) => plan.siteOf(node, type) ?? []);
    this.sites.push(...sites);
    const fetches = sites.flatMap(({ type, rules }) => onlyFor(type, parent, this.fetchesFor(rules)));
    const type = getNamedType(field.type);
    let sent = node;
    if (node.selectionSet && isCompositeType(type)) {
      const isListed = isListType(getNullableType(field.type));
      sent = {
        ...node,
        selectionSet: setOf(this.withEvidence(this.selectionsOf(node.selectionSet, type), type, isListed)),
      };
    }
    if (open.length === types.length) return [sent, ...fetches];
    // It stays a field of the interface, since the types' own may differ in ways that GraphQL will not merge.
    const spread = this.define(`${plan.prefix}${this.fragments.size}`, parent, [sent]);
    return [...open.flatMap((each) => onlyFor(each, parent, [spread])), ...fetches];
  }

  /** Adds what tells the type of each object, and what it is judged by. */
  private withEvidence(selections: SelectionNode[], type: GraphQLCompositeType, isListed: boolean): SelectionNode[] {
    const { plan } = this;
    const name = `${plan.prefix}${isListed ? 'items' : 'one'}_${type.name}`;
    if (!this.fragments.has(name)) {
      const evidence = plan.rulebook
        .objectTypesOf(type)
        .flatMap((each) => onlyFor(each, type, this.evidenceOf(each, isListed)));
      if (evidence.length > 0) this.define(name, type, evidence);
      else this.fragments.set(name, undefined);
    }
    const all = this.fragments.get(name) ? [...selections, spreadOf(name)] : selections;
    return all.length === 0 || isAbstractType(type) ? [...all, aliased(plan.typeKey, '__typename')] : all;
  }

  private evidenceOf(type: GraphQLObjectType, isListed: boolean): SelectionNode[] {
    const { plan } = this;
    const rules = plan.rulebook.rulesOf(type);
    this.judgesReply ||= rules.length > 0;
    const node = isListed ? plan.rulebook.guardedNodeOf(type) : undefined;
    const ofNode = node ? [aliased(plan.nodeKeyOf(type), 'node', this.withEvidence([], node, false))] : [];
    return [...this.fetchesFor(rules), ...ofNode];
  }

  private fetchesFor(rules: readonly Rule[]): SelectionNode[] {
    return rules.filter(isRoleRule).flatMap(({ args, parent, lookup }) => {
      this.readsContext ||= args.length + parent.length > 0 || !!lookup;
      this.judgesReply ||= parent.length > 0;
      return parent.map((fetch) => {
        const key = this.plan.keyOf(fetch);
        const node = this.fetched.get(key) ?? { ...fetch.selection, alias: nameOf(key) };
        this.fetched.set(key, node);
        return node;
      });
    });
  }

  private define(name: string, type: GraphQLCompositeType, selections: SelectionNode[]): FragmentSpreadNode {
    this.fragments.set(name, {
      kind: Kind.FRAGMENT_DEFINITION,
      name: nameOf(name),
      typeCondition: conditionOf(type),
      selectionSet: setOf(selections),
    });
    return spreadOf(name);
  }
}

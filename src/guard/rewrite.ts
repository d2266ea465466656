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
import { isRoleRule, type Fetch, type Rule } from './rules/rulebook';

/** The operation as the service gets it: without what is refused, and with what the rest is judged by. */
export interface Rewritten {
  /** Undefined if nothing is left to ask. */
  readonly sent: { readonly document: DocumentNode; readonly text: string; readonly variables: string[] } | undefined;
  /** The guarded fields that are left. */
  readonly sites: readonly Site[];
  /** The guarded types that the reply may hold. */
  readonly types: readonly GraphQLObjectType[];
}

/** The first two are settled here, and a reply is judged whole, so the service sees none of them. */
const SETTLED_DIRECTIVES = ['skip', 'include', 'defer', 'stream'];

/** That the guard looks at or adds. A field of an interface counts once for each of its types. */
const MOST_SELECTIONS = 20_000;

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
const onlyFor = (
  type: GraphQLCompositeType,
  parent: GraphQLCompositeType,
  selections: SelectionNode[],
): SelectionNode[] =>
  type === parent || selections.length === 0
    ? selections
    : [{ kind: Kind.INLINE_FRAGMENT, typeCondition: conditionOf(type), selectionSet: setOf(selections) }];

/** `roots` are the root fields to send, where that is not all of them. */
export const rewrite = (plan: Plan, refused: ReadonlySet<Site>, roots?: readonly FieldNode[]): Rewritten =>
  new Rewriter(plan, refused).rewrite(roots ? setOf(roots) : plan.source.operation.selectionSet);

/** What a field needs, which is the same for all its aliases. */
interface Call {
  /** The types on which it is not refused. */
  readonly open: readonly GraphQLObjectType[];
  readonly fetches: SelectionNode[];
}

/** Whatever would stand in several places becomes a fragment, so that the document grows no faster than it is long. */
class Rewriter {
  /** Undefined for one of which nothing is left. */
  private readonly fragments = new Map<string, FragmentDefinitionNode | undefined>();
  private readonly calls = new Map<string, Call>();
  private readonly fetched = new Map<string, SelectionNode[]>();
  private readonly sites = new Set<Site>();
  private readonly types = new Set<GraphQLObjectType>();
  private readsContext = false;
  private selections = 0;

  constructor(
    private readonly plan: Plan,
    private readonly refused: ReadonlySet<Site>,
  ) {}

  rewrite(root: SelectionSetNode): Rewritten {
    const { operation } = this.plan.source;
    const selections = this.selectionsOf(root, this.plan.rootType);
    const [sites, types] = [[...this.sites], [...this.types]];
    if (selections.length === 0) return { sent: undefined, sites, types };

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
    return { sent: { document, text: print(document), variables: [...used] }, sites, types };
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
    if (!field) return [];
    const { open, fetches } = this.callOf(node, parent);
    if (open.length === 0) return [];

    const type = getNamedType(field.type);
    let sent = node;
    if (node.selectionSet && isCompositeType(type)) {
      const isListed = isListType(getNullableType(field.type));
      sent = {
        ...node,
        selectionSet: setOf(this.withEvidence(this.selectionsOf(node.selectionSet, type), type, isListed)),
      };
    }
    if (open.length === plan.rulebook.objectTypesOf(parent).length) return [sent, ...fetches];
    this.count(open.length);
    // It stays a field of the interface, since the types' own may differ in ways that GraphQL will not merge.
    const spread = this.define(`${plan.prefix}${this.fragments.size}`, parent, [sent]);
    return [...open.flatMap((each) => onlyFor(each, parent, [spread])), ...fetches];
  }

  private callOf(node: FieldNode, parent: GraphQLCompositeType): Call {
    const { plan } = this;
    const key = `${parent.name}.${plan.callOf(node)}`;
    let call = this.calls.get(key);
    if (call) return call;
    const types = plan.rulebook.objectTypesOf(parent);
    this.count(types.length);
    const open = types.filter((type) => !this.refused.has(plan.siteOf(node, type) as Site));
    const sites = open.flatMap((type) => plan.siteOf(node, type) ?? []);
    for (const site of sites) this.sites.add(site);
    call = {
      open,
      fetches: this.fetchesFor(
        sites.flatMap(({ rules }) => rules),
        parent,
      ),
    };
    this.calls.set(key, call);
    return call;
  }

  /** Adds what tells the type of each object, and what it is judged by. */
  private withEvidence(selections: SelectionNode[], type: GraphQLCompositeType, isListed: boolean): SelectionNode[] {
    const { plan } = this;
    const name = `${plan.prefix}${isListed ? 'items' : 'one'}_${type.name}`;
    if (!this.fragments.has(name)) {
      const types = plan.rulebook.objectTypesOf(type);
      this.count(types.length);
      for (const each of types) if (plan.rulebook.rulesOf(each).length > 0) this.types.add(each);
      const evidence = [
        ...this.fetchesFor(
          types.flatMap((each) => plan.rulebook.rulesOf(each)),
          type,
        ),
        ...(isListed ? types.flatMap((each) => onlyFor(each, type, this.nodeOf(each))) : []),
      ];
      if (evidence.length > 0) this.define(name, type, evidence);
      else this.fragments.set(name, undefined);
    }
    const all = this.fragments.get(name) ? [...selections, spreadOf(name)] : selections;
    return all.length === 0 || isAbstractType(type) ? [...all, aliased(plan.typeKey, '__typename')] : all;
  }

  private nodeOf(edge: GraphQLObjectType): SelectionNode[] {
    const node = this.plan.rulebook.guardedNodeOf(edge);
    return node ? [aliased(this.plan.nodeKeyOf(edge), 'node', this.withEvidence([], node, false))] : [];
  }

  private fetchesFor(rules: readonly Rule[], parent: GraphQLCompositeType): SelectionNode[] {
    const fetches = new Map<number, Fetch>();
    for (const rule of rules.filter(isRoleRule)) {
      this.readsContext ||= rule.args.length + rule.parent.length > 0 || !!rule.lookup;
      for (const fetch of rule.parent) fetches.set(fetch.id, fetch);
    }
    const key = [parent.name, ...fetches.keys()].join();
    let selections = this.fetched.get(key);
    if (selections) return selections;
    selections = [...fetches.values()].flatMap((fetch) =>
      onlyFor(fetch.on, parent, [{ ...fetch.selection, alias: nameOf(this.plan.keyOf(fetch)) }]),
    );
    if (selections.length > 1)
      selections = [this.define(`${this.plan.prefix}${this.fragments.size}`, parent, selections)];
    this.fetched.set(key, selections);
    return selections;
  }

  private count(selections: number): void {
    if ((this.selections += selections) > MOST_SELECTIONS) throw new Unjudgeable('selections', MOST_SELECTIONS);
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

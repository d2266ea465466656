import { OperationTypeNode, visit, type GraphQLSchema, type OperationDefinitionNode } from 'graphql';
import { Clearances } from './clearances';
import type { Outcome, Placement, Refusal, ServiceError, ServiceReply, ServiceRequest, Values } from './placement';
import { Plan, type Site, type Source } from './plan';
import { Pruner } from './prune';
import { rewrite, type Rewritten } from './rewrite';
import type { Entry } from './rules/entries';
import { Rulebook } from './rules/rulebook';
import { Shapes } from './shapes';
import { Verdicts } from './verdicts';

/** Nodes of plans that are kept. Past it all are dropped, and those in use are soon made again. */
const MOST_KEPT = 200_000;
const CHARACTERS_PER_NODE = 10;
const NOT_RUN: Refusal = { cause: 'notRun' };

interface Known {
  readonly prefix: string;
  /** The variables of `@skip` and `@include`. */
  readonly conditions: readonly string[];
  readonly variants: Map<string, Variant>;
}

/** Guards the operations of one schema, wherever that runs. */
export class Guard {
  private readonly rulebook: Rulebook;
  private known = new WeakMap<OperationDefinitionNode, Known>();
  private kept = 0;

  /** Throws FaultyEntries. */
  constructor(
    readonly schema: GraphQLSchema,
    entries: readonly Entry[],
  ) {
    this.rulebook = new Rulebook(schema, entries);
  }

  /** Judges all that can be judged before the service is asked. The variables have been coerced. */
  begin(source: Source, variables: Values, placement: Placement): Promise<Passage> {
    const known = this.known.get(source.operation) ?? read(source);
    this.known.set(source.operation, known);
    const key = known.conditions.map((name) => String(variables[name])).join();
    let variant = known.variants.get(key);
    if (!variant) {
      const conditions = Object.fromEntries(known.conditions.map((name) => [name, variables[name]]));
      variant = new Variant(new Plan(this.rulebook, source, conditions, known.prefix, this.noteGrowth));
      known.variants.set(key, variant);
    }
    return Passage.begin(variant, variables, placement);
  }

  private readonly noteGrowth = (size: number): void => {
    if ((this.kept += size) > MOST_KEPT) [this.known, this.kept] = [new WeakMap(), 0];
  };
}

function read({ operation, fragments }: Source): Known {
  const conditions = new Set<string>();
  const taken = new Set<string | undefined>();
  for (const definition of [operation, ...Object.values(fragments)]) {
    if (!definition) continue;
    visit(definition, {
      Name: ({ value }) => void taken.add(/^_varco\d+_/.exec(value)?.[0]),
      Directive: (directive) => {
        if (['skip', 'include'].includes(directive.name.value))
          visit(directive, { Variable: ({ name }) => void conditions.add(name.value) });
      },
    });
  }
  let number = 0;
  while (taken.has(`_varco${number}_`)) number++;
  return { prefix: `_varco${number}_`, conditions: [...conditions], variants: new Map() };
}

/** A plan, with all that has been worked out from it. */
class Variant {
  readonly shapes: Shapes;
  readonly whole: Rewritten;
  private readonly partial = new Map<string, Rewritten>();

  constructor(readonly plan: Plan) {
    this.shapes = new Shapes(plan);
    this.whole = this.rewritten(new Set());
  }

  without(refused: ReadonlyMap<Site, Refusal>): Rewritten {
    if (refused.size === 0) return this.whole;
    const key = Array.from(refused.keys(), ({ id }) => id).join();
    const rewritten = this.partial.get(key) ?? this.rewritten(new Set(refused.keys()));
    this.partial.set(key, rewritten);
    return rewritten;
  }

  private rewritten(refused: ReadonlySet<Site>): Rewritten {
    const rewritten = rewrite(this.plan, refused);
    this.plan.noteGrowth(
      (rewritten.sent?.text.length ?? 0) / CHARACTERS_PER_NODE + rewritten.sites.length + refused.size,
    );
    return rewritten;
  }
}

/** One operation on its way to the service and back. */
export class Passage {
  private constructor(
    private readonly variant: Variant,
    private readonly variables: Values,
    private readonly clearances: Clearances,
    private readonly isEvent: boolean,
  ) {}

  static async begin(
    variant: Variant,
    variables: Values,
    placement: Placement,
    refusedAtStart?: ReadonlyMap<Site, Refusal>,
  ): Promise<Passage> {
    const refused = refusedAtStart ?? new Map<Site, Refusal>();
    const clearances = new Clearances(variant.plan, variables, new Verdicts(placement));
    const passage = new Passage(variant, variables, clearances, !!refusedAtStart);
    await clearances.judge(variant.without(refused).sites);
    for (const [site, refusal] of refused) clearances.refused.set(site, refusal);
    // Nothing is looked up for a field that will not be asked for anyway.
    if (!passage.isStopped) await clearances.lookUpAndJudge(passage.rewritten.sites);
    return passage;
  }

  /** Whether a root field of a mutation or a subscription is refused, so that none of it runs. */
  get isStopped(): boolean {
    const { plan, shapes } = this.variant;
    if (plan.source.operation.operation === OperationTypeNode.QUERY) return false;
    return shapes.root.ofType(plan.rootType).fields.some(({ site }) => site && this.clearances.refused.has(site));
  }

  /** Undefined if the service need not be asked, or must not be. */
  get request(): ServiceRequest | undefined {
    const sent = this.isStopped ? undefined : this.rewritten.sent;
    if (!sent) return undefined;
    const given = sent.variables.filter((name) => Object.hasOwn(this.variables, name));
    const variables = Object.fromEntries(given.map((name) => [name, this.variables[name]]));
    return { document: sent.document, text: sent.text, variables };
  }

  /** The caller's reply, from the service's if it was asked. */
  finish<E extends ServiceError>(reply: ServiceReply<E> = { data: {} }): Promise<Outcome<E>> {
    const { clearances, variant, isStopped } = this;
    // An event may hold what has been refused since its subscription began.
    const judgesReply = this.rewritten.judgesReply || (this.isEvent && clearances.refused.size > 0);
    return clearances.verdicts.settle(() =>
      new Pruner<E>(variant.shapes, clearances, isStopped ? NOT_RUN : undefined).prune(
        isStopped ? { data: {} } : reply,
        judgesReply,
      ),
    );
  }

  /** For an event of a subscription, as the caller stands by then. What was refused at its start was never asked for. */
  again(placement: Placement): Promise<Passage> {
    return Passage.begin(this.variant, this.variables, placement, this.clearances.refused);
  }

  private get rewritten(): Rewritten {
    return this.variant.without(this.clearances.refused);
  }
}

import { OperationTypeNode } from 'graphql';
import { Clearances } from './clearances';
import type { Outcome, Placement, Refusal, ServiceError, ServiceReply, ServiceRequest, Values } from './placement';
import type { Site } from './plan';
import { Pruner } from './prune';
import { rewrite, type Rewritten } from './rewrite';
import { isObject } from './rules/entries';
import type { FieldShape } from './shapes';
import type { Variant } from './variant';
import { Verdicts } from './verdicts';

const NOT_RUN: Refusal = { cause: 'notRun' };

type Send<E extends ServiceError> = (request: ServiceRequest) => Promise<ServiceReply<E>>;

/** One operation on its way to the service and back. */
export class Passage {
  private constructor(
    private readonly variant: Variant,
    private readonly variables: Values,
    private readonly clearances: Clearances,
    /** What the service was asked for, if that was earlier. */
    private readonly subscribed: Rewritten | undefined,
  ) {}

  static async begin(variant: Variant, variables: Values, placement: Placement, start?: Passage): Promise<Passage> {
    const clearances = new Clearances(variant.plan, variables, new Verdicts(placement));
    const passage = new Passage(variant, variables, clearances, start?.rewritten);
    await clearances.judge((start?.rewritten ?? variant.whole).sites);
    for (const [site, refusal] of start?.clearances.refused ?? []) clearances.refused.set(site, refusal);
    // Nothing is looked up for a field that will not be asked for anyway.
    if (!passage.isStopped) await clearances.lookUpAndJudge(passage.rewritten.sites);
    return passage;
  }

  /** Whether a root field of a mutation or a subscription is refused, so that none of it runs. */
  get isStopped(): boolean {
    return this.kind !== OperationTypeNode.QUERY && this.roots.some((root) => refusalIn(this.clearances, root));
  }

  /** Undefined if the service need not be asked, or must not be. */
  get request(): ServiceRequest | undefined {
    return this.isStopped ? undefined : this.requestFor(this.rewritten);
  }

  /** Takes a query or a mutation to the service, and gives the caller's reply. */
  async run<E extends ServiceError>(send: Send<E>): Promise<Outcome<E>> {
    const { request } = this;
    const stages = request && this.kind === OperationTypeNode.MUTATION ? this.stages() : [];
    return stages.length > 1 ? this.runInStages(stages, send) : this.finish(request && (await send(request)));
  }

  /** The caller's reply, from the service's if it was asked. */
  finish<E extends ServiceError>(reply: ServiceReply<E> = { data: {} }): Promise<Outcome<E>> {
    return this.isStopped ? this.prune({ data: {} }, stopping(this.roots, this.clearances)) : this.prune(reply);
  }

  /** For an event of a subscription, as the caller stands by then. What was refused at its start was never asked for. */
  again(placement: Placement): Promise<Passage> {
    return Passage.begin(this.variant, this.variables, placement, this);
  }

  /** A mutation may change the record that a later one was judged by. One field on different records stays together. */
  private stages(): FieldShape[][] {
    const stages: FieldShape[][] = [];
    const lookedUp = new Set<string>();
    for (const root of this.roots.filter(({ meta }) => !meta)) {
      const lookups = root.site ? [...this.clearances.lookupsOf(root.site).keys()] : [];
      const stage = stages.at(-1);
      const mayBeStale =
        lookups.some((key) => lookedUp.has(key)) ||
        (lookups.length > 0 && stage?.some(({ site }) => site?.field !== root.site?.field));
      if (stage && !mayBeStale) stage.push(root);
      else stages.push([root]);
      for (const key of lookups) lookedUp.add(key);
    }
    return stages;
  }

  private async runInStages<E extends ServiceError>(stages: FieldShape[][], send: Send<E>): Promise<Outcome<E>> {
    const { plan } = this.variant;
    const refused = new Set(this.clearances.refused.keys());
    const data = Object.create(null) as Record<string, unknown>;
    let errors: E[] = [];
    for (const [index, stage] of stages.entries()) {
      if (index > 0) {
        const afresh = new Clearances(plan, this.variables, this.clearances.verdicts);
        await afresh.lookUpAndJudge(stage.flatMap(({ site }): Site | [] => site ?? []));
        if (afresh.refused.size > 0) {
          const later = stopping(stages.slice(index + 1).flat());
          return this.prune({ data, errors }, new Map([...stopping(stage, afresh), ...later]));
        }
      }
      const request = this.requestFor(
        rewrite(
          plan,
          refused,
          stage.flatMap(({ nodes }) => nodes),
        ),
      );
      const reply = await send(request as ServiceRequest);
      errors = errors.concat(reply.errors ?? []);
      // As within one request, a null that reaches the root ends the operation.
      if (!isObject(reply.data)) return this.prune({ data: index === 0 ? reply.data : null, errors });
      Object.assign(data, reply.data);
    }
    return this.prune({ data, errors });
  }

  private prune<E extends ServiceError>(reply: ServiceReply<E>, notRun?: ReadonlyMap<string, Refusal>) {
    const { clearances, variant } = this;
    const asked = this.subscribed ?? this.rewritten;
    return clearances.verdicts.settle(() => new Pruner<E>(variant.shapes, clearances, notRun).prune(reply, asked));
  }

  private requestFor({ sent }: Rewritten): ServiceRequest | undefined {
    if (!sent) return undefined;
    const given = sent.variables.filter((name) => Object.hasOwn(this.variables, name));
    const variables = Object.fromEntries(given.map((name) => [name, this.variables[name]]));
    return { document: sent.document, text: sent.text, variables };
  }

  private get kind(): OperationTypeNode {
    return this.variant.plan.source.operation.operation;
  }

  private get roots(): readonly FieldShape[] {
    const { plan, shapes } = this.variant;
    return shapes.root.ofType(plan.rootType).fields;
  }

  private get rewritten(): Rewritten {
    return this.variant.without(this.clearances.refused);
  }
}

const refusalIn = (clearances: Clearances | undefined, { site }: FieldShape) => site && clearances?.refused.get(site);

/** Why each of these root fields does not run, by its key. */
const stopping = (roots: readonly FieldShape[], clearances?: Clearances) =>
  new Map(roots.map((root) => [root.key, refusalIn(clearances, root) ?? NOT_RUN]));

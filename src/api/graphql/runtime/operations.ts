import type { ApolloServer } from '@apollo/server';
import type { ExecutionResult, GraphQLSchema } from 'graphql';
import { admitted, type Identity } from '../../../auth/identity';
import type { Varco } from '../../../varco';
import { Admission } from './admission';
import { CompiledLane } from './compiled';
import { PolicyReader, type RequestContext, type Stream, type Streaming } from './context';
import { jsonOf, type Admitted, type Answer, type Asker, type Deliver, type Endpoint, type Envelope } from './endpoint';
import { eventsOf } from './events';
import { Budget, refusedWhole } from './limits/budget';
import type { StreamPlaces } from './limits/streams';
import type { Tally } from './limits/tally';
import { spelledOut, type Operation } from './operation';

/** All that a stranger needs is `login`. */
const STRANGERS_LIMITS = { maxTokens: 500, maxRepeats: 5 };

/** Varco's own GraphQL. */
export class Operations implements Endpoint {
  readonly streamsToStrangers = false;
  private readonly admission: Admission;
  private readonly lane: CompiledLane;

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly apollo: ApolloServer<RequestContext>,
    private readonly varco: Varco,
    private readonly places: StreamPlaces,
  ) {
    this.admission = new Admission(schema, varco.config, STRANGERS_LIMITS);
    this.lane = new CompiledLane(schema);
  }

  admit(given: Operation, identity: Identity | undefined, tally?: Tally): Admitted | undefined {
    return this.admission.admit(given, identity, tally);
  }

  /** On one lane or the other. */
  async answer({ operation, document, kind }: Admitted, asker: Asker, envelope: Envelope, spent = 0): Promise<Answer> {
    const { mediaType, method } = envelope;
    const run =
      kind && document && asker.identity && mediaType && this.lane.runnerOf(document, operation.operationName);
    if (run) {
      const context = this.contextOf(asker, spent);
      const reply = (result: object) => this.answered(context, 200, [['content-type', mediaType]], jsonOf(result));
      let result: ExecutionResult | undefined;
      try {
        result = await run(context, operation.variables);
      } catch (error) {
        this.varco.log.warn({ err: error, requestId: asker.requestId }, 'A compiled query failed, and goes to Apollo');
      }
      if (result && !result.errors) {
        this.varco.metrics.noteCompiledReply();
        return reply(result);
      }
      const { reader } = context;
      if (reader?.budget.refusal) {
        reader.decisions.splice(0);
        return reply(refusedWhole(reader.budget.refusal, context.language));
      }
    }

    const context = this.contextOf(asker, spent);
    const sent = operation.persistedQuery && operation.isWellFormed ? spelledOut(operation) : operation.sent;
    const form =
      sent instanceof URLSearchParams ? { search: sent.toString(), body: undefined } : { search: '', body: sent };
    const {
      status = 200,
      headers,
      body,
    } = await this.apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: { method, headers: envelope.headers(), ...form },
      context: () => Promise.resolve(context),
    });
    if (body.kind !== 'complete') throw new Error('Apollo gave a reply in parts.');
    return this.answered(context, status, headers, body.string);
  }

  async subscribe({ operation, document }: Admitted, asker: Asker, stream: Stream, deliver: Deliver): Promise<void> {
    const caller = admitted(asker.identity);
    if (caller instanceof Error) throw caller;
    if (!document) throw new Error('A subscription has no document.');
    await this.places.hold(false, () =>
      deliver(eventsOf(this.schema, document, operation, { ...this.contextOf(asker, 0), stream } as Streaming)),
    );
  }

  private contextOf(asker: Asker, spent: number): RequestContext {
    const { varco } = this;
    const { requestId, origin, language, identity, usesCookie, setSessionCookie } = asker;
    const reader =
      identity && new PolicyReader(varco, identity.caller, language, new Budget(varco.config.maxReplyItems, spent));
    // Field by field, since a spread would cost every check its time.
    return { varco, requestId, origin, language, identity, reader, usesCookie, setSessionCookie };
  }

  private answered(
    { reader, requestId }: RequestContext,
    status: number,
    headers: Answer['headers'],
    json: string,
  ): Answer {
    if (reader) this.varco.decisionLog.add(reader.decisions, reader.caller, requestId);
    return { status, headers, json, spent: reader?.budget.spent ?? 0 };
  }
}

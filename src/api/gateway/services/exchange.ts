import { OperationTypeNode, GraphQLError, type FormattedExecutionResult } from 'graphql';
import { admitted } from '../../../auth/identity';
import { standingOf } from '../../../auth/standing';
import { messageOf, VarcoError } from '../../../core/model/errors';
import { say, together, verbatim } from '../../../core/text/sentence';
import { Unjudgeable } from '../../../guard/contexts';
import type { Passage } from '../../../guard/passage';
import type { Outcome, ServiceRequest } from '../../../guard/placement';
import { ownValue } from '../../../guard/rules/entries';
import { unauthenticated, type Caller } from '../../../read/caller';
import type { Varco } from '../../../varco';
import type { Stream } from '../../graphql/runtime/context';
import { AS_JSON, type Asker, type Deliver } from '../../graphql/runtime/endpoint';
import type { Runnable } from './edition';
import { restoreLongNumbers } from './long-numbers';
import { GatewayPlacement } from './placement';
import type { Reply, ReportedError } from './reply-json';
import { ServiceFailure, type Upstream } from './upstream';
import { UpstreamEvents } from './upstream-events';
import { errorOf, resultOf } from './wording';

// oxlint-disable-next-line typescript/require-await -- a stream is asynchronous, however short
export async function* only<T>(event: T): AsyncGenerator<T> {
  yield event;
}

/** The caller at this moment. It throws what ends the stream. */
type Standing = () => Promise<Caller | undefined>;

/** One caller's valid operation, taken through the guard to the service and back. */
export class Exchange {
  private readonly caller: Caller | VarcoError;
  private readonly placement: GatewayPlacement;

  constructor(
    private readonly varco: Varco,
    private readonly upstream: Upstream,
    private readonly runnable: Runnable,
    private readonly asker: Asker,
  ) {
    this.caller = admitted(asker.identity);
    this.placement = this.placementOf(this.caller instanceof Error ? undefined : this.caller);
  }

  async answer(): Promise<{ status: number; json: string }> {
    let sent = 0;
    try {
      const passage = await this.begin();
      const result = this.resultOf(await passage.run((request) => (sent++, this.ask(request))));
      return { status: 'data' in result ? 200 : 400, json: `${this.textOf(result)}\n` };
    } catch (thrown) {
      const error = this.explained(thrown);
      if (error instanceof ServiceFailure && !error.wasSent) sent--;
      if (sent <= 0 || this.kind !== OperationTypeNode.MUTATION || !(error instanceof VarcoError)) throw error;
      throw new VarcoError(error.code, together(error.sentence, say('service.mayHaveRun')), { cause: error });
    }
  }

  /** The caller's stream begins once the service has the subscription, so that no event falls in between. */
  async follow(stream: Stream, deliver: Deliver, isSameSchema: () => boolean): Promise<void> {
    const stop = new AbortController();
    const { signal } = stop;
    const standing = () => {
      if (isSameSchema()) return this.standing();
      throw new ServiceFailure(say('service.newSchema', { service: this.upstream.service }));
    };
    try {
      const passage = await this.begin();
      const { request } = passage;
      if (!request) {
        const { errors = [] } = this.resultOf(await passage.finish());
        await deliver(only({ errors }));
        return;
      }
      this.watch(stream, standing, signal).then(
        () => stop.abort(),
        (error: unknown) => stop.abort(error),
      );
      const timer = setTimeout(() => stop.abort(this.upstream.tooSlow()), this.upstream.timeoutMs);
      const events = new UpstreamEvents(this.upstream, this.bodyOf(request), this.placement.login, signal);
      const replies = await events.open().finally(() => clearTimeout(timer));
      await deliver(this.judged(passage, replies, stream, standing, signal));
    } catch (error) {
      if (!isLeft(signal)) throw this.explained(signal.aborted ? signal.reason : error);
    } finally {
      stop.abort();
    }
  }

  private async *judged(
    start: Passage,
    replies: AsyncIterable<Reply>,
    stream: Stream,
    standing: Standing,
    signal: AbortSignal,
  ) {
    try {
      for await (const reply of replies) {
        if (!(await stream.ready(false))) return;
        const passage = await start.again(this.placementOf(await standing()));
        // What comes after the start is no fault of the request, so it may be about anything.
        const result = this.resultOf(await passage.finish({ ...reply, data: reply.data ?? null }));
        yield { ...result, [AS_JSON]: this.textOf(result) };
        if (passage.isStopped) return;
      }
    } catch (error) {
      if (!isLeft(signal)) throw this.explained(signal.aborted ? signal.reason : error);
    }
  }

  /** Ends when the reader has gone, and throws when the credential or the schema has, though no event comes. */
  private async watch(stream: Stream, standing: Standing, signal: AbortSignal): Promise<void> {
    while ((await stream.ready(true)) && !signal.aborted) await standing();
  }

  private async standing(): Promise<Caller | undefined> {
    const { identity } = this.asker;
    if (!identity || this.caller instanceof Error) return undefined;
    const caller = await standingOf(identity, this.varco);
    if (!caller) throw unauthenticated();
    return caller;
  }

  private begin(): Promise<Passage> {
    const { guard, source, variables } = this.runnable;
    return guard.begin(source, variables, this.placement);
  }

  private async ask(request: ServiceRequest): Promise<Reply> {
    const { upstream } = this;
    const response = await upstream.post(this.bodyOf(request), this.placement.login);
    const reply = upstream.replyOf(response);
    if (reply.data !== undefined || response.status !== 200 || this.kind !== OperationTypeNode.QUERY) return reply;
    // Some servers answer so for a failure on a row. It may then be withheld, so the log has it.
    const cause = reply.errors?.[0]?.message.slice(0, 500);
    upstream.warnings.add('A query got errors and no data', { cause, requestId: this.asker.requestId });
    return { ...reply, data: null };
  }

  private get kind(): OperationTypeNode {
    return this.runnable.source.operation.operation;
  }

  private resultOf(outcome: Outcome<ReportedError>): FormattedExecutionResult {
    return resultOf(outcome, this.caller, this.asker.language);
  }

  private textOf(result: FormattedExecutionResult): string {
    try {
      return restoreLongNumbers(JSON.stringify(result));
    } catch (cause) {
      // A scalar's JSON that is nested without end.
      throw new ServiceFailure(say('service.notGraphql', { service: this.upstream.service }), cause);
    }
  }

  private placementOf(caller: Caller | undefined): GatewayPlacement {
    return new GatewayPlacement(this.varco, this.upstream, this.runnable, caller, this.asker.requestId);
  }

  /** The variables go as they came, since their coerced form may hold a default that has lost digits. */
  private bodyOf({ text, variables: used }: ServiceRequest): string {
    const { source, given } = this.runnable;
    const variables = Object.fromEntries(Object.keys(used).map((name) => [name, ownValue(given, name)]));
    return restoreLongNumbers(JSON.stringify({ query: text, operationName: source.operation.name?.value, variables }));
  }

  private explained(error: unknown): unknown {
    if (error instanceof Unjudgeable) return errorOf(error);
    // A null in `@skip` or `@include`, which validation cannot see.
    if (error instanceof GraphQLError) return new VarcoError('BAD_USER_INPUT', verbatim(error.message));
    if (error instanceof ServiceFailure) {
      const cause = error.cause === undefined ? undefined : messageOf(error.cause);
      this.upstream.warnings.add(error.message, { cause, requestId: this.asker.requestId });
    }
    return error;
  }
}

/** Whether it was the reader who ended the stream. */
const isLeft = ({ aborted, reason }: AbortSignal) => aborted && (reason as Error).name === 'AbortError';

import { OperationTypeNode, GraphQLError, type FormattedExecutionResult } from 'graphql';
import { admitted } from '../../../auth/identity';
import { standingOf } from '../../../auth/standing';
import { messageOf, VarcoError } from '../../../core/model/errors';
import { say, together, verbatim } from '../../../core/text/sentence';
import { Unjudgeable } from '../../../guard/contexts';
import type { Passage } from '../../../guard/guard';
import type { ServiceRequest } from '../../../guard/placement';
import { unauthenticated, type Caller } from '../../../read/caller';
import type { Varco } from '../../../varco';
import type { Stream } from '../../graphql/runtime/context';
import { AS_JSON, jsonOf, type Asker, type Deliver } from '../../graphql/runtime/endpoint';
import type { Runnable } from './edition';
import { GatewayPlacement } from './placement';
import { withLongNumbers, type Reply } from './reply-json';
import { ServiceFailure, type Upstream } from './upstream';
import { UpstreamEvents } from './upstream-events';
import { errorOf, resultOf } from './wording';

// oxlint-disable-next-line typescript/require-await -- a stream is asynchronous, however short
export async function* only<T>(event: T): AsyncGenerator<T> {
  yield event;
}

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
    let mayHaveRun = false;
    try {
      const passage = await this.begin();
      const { request } = passage;
      mayHaveRun = !!request && this.runnable.source.operation.operation === OperationTypeNode.MUTATION;
      const reply = request && (await this.upstream.ask(this.bodyOf(request), this.placement.login));
      const result = await this.finish(passage, reply);
      const json = jsonOf(result);
      return { status: 'data' in result ? 200 : 400, json: reply?.hasLongNumbers ? withLongNumbers(json) : json };
    } catch (thrown) {
      const error = this.explained(thrown);
      if (!mayHaveRun || !(error instanceof VarcoError) || (error instanceof ServiceFailure && !error.wasSent))
        throw error;
      throw new VarcoError(error.code, together(error.sentence, say('service.mayHaveRun')), { cause: error });
    }
  }

  /** The caller's stream begins once the service has the subscription, so that no event falls in between. */
  async follow(stream: Stream, deliver: Deliver): Promise<void> {
    const stop = new AbortController();
    const { signal } = stop;
    try {
      const passage = await this.begin();
      const { request } = passage;
      if (!request) {
        const { errors = [] } = await this.finish(passage, undefined);
        await deliver(only({ errors }));
        return;
      }
      this.watch(stream, signal).then(
        () => stop.abort(),
        (error: unknown) => stop.abort(error),
      );
      const timer = setTimeout(() => stop.abort(this.upstream.tooSlow()), this.upstream.timeoutMs);
      const events = new UpstreamEvents(this.upstream, this.bodyOf(request), this.placement.login, signal);
      const replies = await events.open().finally(() => clearTimeout(timer));
      await deliver(this.judged(passage, replies, stream, signal));
    } catch (error) {
      if (!isLeft(signal)) throw this.explained(signal.aborted ? signal.reason : error);
    } finally {
      stop.abort();
    }
  }

  private async *judged(start: Passage, replies: AsyncIterable<Reply>, stream: Stream, signal: AbortSignal) {
    try {
      for await (const reply of replies) {
        if (!(await stream.ready(false))) return;
        const passage = await start.again(this.placementOf(await this.standing()));
        // What comes after the start is no fault of the request, so it may be about anything.
        const result = await this.finish(passage, { ...reply, data: reply.data ?? null });
        yield reply.hasLongNumbers ? { ...result, [AS_JSON]: withLongNumbers(JSON.stringify(result)) } : result;
        if (passage.isStopped) return;
      }
    } catch (error) {
      if (!isLeft(signal)) throw this.explained(signal.aborted ? signal.reason : error);
    }
  }

  /** Ends when the reader has gone, and throws when the credential has, though no event comes. */
  private async watch(stream: Stream, signal: AbortSignal): Promise<void> {
    while ((await stream.ready(true)) && !signal.aborted) await this.standing();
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

  private async finish(passage: Passage, reply: Reply | undefined): Promise<FormattedExecutionResult> {
    return resultOf(await passage.finish(reply), this.caller, this.asker.language);
  }

  private placementOf(caller: Caller | undefined): GatewayPlacement {
    return new GatewayPlacement(this.varco, this.upstream, this.runnable, caller, this.asker.requestId);
  }

  private bodyOf({ text, variables }: ServiceRequest): object {
    return { query: text, operationName: this.runnable.source.operation.name?.value, variables };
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

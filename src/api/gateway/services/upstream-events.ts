import { on, once } from 'node:events';
import { createParser } from 'eventsource-parser';
import { GRAPHQL_TRANSPORT_WS_PROTOCOL, MessageType } from 'graphql-ws';
import { Client } from 'undici';
import { WebSocket } from 'ws';
import { say, together } from '../../../core/text/sentence';
import { isObject } from '../../../guard/rules/entries';
import { parsed } from '../../../runtime/json';
import { replyIn, type Reply } from './reply-json';
import { ServiceFailure, type Upstream } from './upstream';

const PING_MS = 12_000;
/** Past these, nothing more is read from the service until the caller has caught up. */
const MESSAGES_AHEAD = 4;

/** One subscription to a service, on a connection of its own, since its headers name one user. The signal ends it. */
export class UpstreamEvents {
  private readonly service: string;
  private readonly limit: number;

  constructor(
    private readonly upstream: Upstream,
    private readonly body: string,
    private readonly login: string | undefined,
    private readonly signal: AbortSignal,
  ) {
    this.service = upstream.service;
    this.limit = upstream.limits.maxServiceReplyBytes;
  }

  /** A service does not say which protocol it speaks. Where the file does not either, a WebSocket is tried first. */
  async open(): Promise<AsyncIterable<Reply>> {
    const { url, subscriptions } = this.upstream.settings;
    if (subscriptions) return /^ws/i.test(subscriptions) ? this.onSocket(subscriptions) : this.overHttp(subscriptions);
    try {
      return await this.onSocket(url.replace(/^http/i, 'ws'));
    } catch {
      return this.overHttp(url);
    }
  }

  /** graphql-ws's own client would queue events without end for a slow caller. */
  private async onSocket(url: string): Promise<AsyncIterable<Reply>> {
    const { signal } = this;
    const headers = this.upstream.headersFor(this.login);
    const socket = new WebSocket(url, GRAPHQL_TRANSPORT_WS_PROTOCOL, {
      headers,
      maxPayload: this.limit,
      perMessageDeflate: false,
      allowSynchronousEvents: false,
    });
    const end = () => socket.terminate();
    const pings = setInterval(() => socket.readyState === socket.OPEN && socket.ping(), PING_MS);
    signal.addEventListener('abort', end);
    socket.on('error', end).once('close', () => clearInterval(pings));
    const messages = on(socket, 'message', { close: ['close'], highWaterMark: MESSAGES_AHEAD });
    const send = (message: object) => socket.send(JSON.stringify(message));
    const next = async () => {
      for (;;) {
        const step = (await messages.next()) as IteratorResult<[Buffer]>;
        if (step.done) throw new ServiceFailure(say('service.cutOff', { service: this.service }));
        const text = step.value[0].toString();
        const message = parsed(text);
        const type = isObject(message) ? message.type : undefined;
        if (type === MessageType.Ping) send({ type: MessageType.Pong });
        else if (type !== MessageType.Pong) return { type, text };
      }
    };
    try {
      await once(socket, 'open');
      // Servers of this protocol commonly look for headers in its first message.
      send({ type: MessageType.ConnectionInit, payload: { ...headers, headers } });
      if ((await next()).type !== MessageType.ConnectionAck) throw new Error('The socket was not acknowledged.');
    } catch (cause) {
      end();
      throw new ServiceFailure(say('service.noStreams', { service: this.service }), cause);
    }
    socket.send(`{"id":"1","type":"${MessageType.Subscribe}","payload":${this.body}}`);

    const read = (text: string, unwrap: (payload: unknown) => unknown) =>
      this.read(text, (message) => (isObject(message) ? unwrap(message.payload) : undefined));
    return this.explained(async function* () {
      for (let { type, text } = await next(); type !== MessageType.Complete; { type, text } = await next()) {
        if (type === MessageType.Error) {
          yield read(text, (errors) => ({ errors }));
          return;
        }
        yield read(text, (payload) => (type === MessageType.Next ? payload : undefined));
      }
    });
  }

  private async overHttp(url: string): Promise<AsyncIterable<Reply>> {
    const { upstream, service, signal, limit } = this;
    signal.throwIfAborted();
    const { origin, pathname, search } = new URL(url);
    const client = new Client(origin, { headersTimeout: 0, bodyTimeout: 0 });
    signal.addEventListener('abort', () => void client.destroy());
    const headers = {
      ...upstream.headersFor(this.login),
      'content-type': 'application/json',
      accept: 'text/event-stream',
    };
    const response = await client
      .request({ path: pathname + search, method: 'POST', headers, body: this.body })
      .catch((cause: unknown) => {
        throw new ServiceFailure(say('service.unreachable', { service }), cause);
      });
    const body = response.body.on('error', () => undefined);
    const type = String(response.headers['content-type']);
    const status = response.statusCode;
    const refusal = upstream.failureIn(status, type);
    // Yoga sends the error of a subscription that cannot start as an event, under any status.
    if (refusal ?? !/text\/event-stream/i.test(type)) {
      const answer = status !== 200 && say('service.status', { service, status });
      throw refusal ?? new ServiceFailure(together(say('service.noStreams', { service }), answer));
    }

    const read = (text: string) => this.read(text);
    return this.explained(async function* () {
      const events: { event?: string | undefined; data: string }[] = [];
      const decoder = new TextDecoder();
      let size = 0;
      const parser = createParser({ onEvent: (event) => events.push(event) });
      for await (const chunk of body as AsyncIterable<Buffer>) {
        const text = decoder.decode(chunk, { stream: true });
        // An empty line ends an event, or a comment that keeps the stream alive.
        size = /\n\r?\n/.test(text) ? 0 : size + chunk.length;
        parser.feed(text);
        if (size > limit) throw new ServiceFailure(say('service.tooLarge', { service, limit }));
        for (const { event = 'next', data } of events.splice(0)) {
          if (event === 'complete') return;
          if (event === 'next' || event === 'message') yield read(data);
        }
      }
      throw new Error('The stream ended without its last event.');
    });
  }

  private read(text: string, unwrap?: (body: unknown) => unknown): Reply {
    const { service, limit } = this;
    if (Buffer.byteLength(text) > limit) throw new ServiceFailure(say('service.tooLarge', { service, limit }));
    const reply = replyIn(text, unwrap);
    if (!reply) throw new ServiceFailure(say('service.notGraphql', { service }));
    return reply;
  }

  private async *explained(events: () => AsyncIterable<Reply>): AsyncGenerator<Reply> {
    const { service, limit } = this;
    try {
      yield* events();
    } catch (cause) {
      if (cause instanceof ServiceFailure) throw cause;
      const isTooLarge = (cause as NodeJS.ErrnoException).code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH';
      throw new ServiceFailure(
        isTooLarge ? say('service.tooLarge', { service, limit }) : say('service.cutOff', { service }),
        cause,
      );
    }
  }
}

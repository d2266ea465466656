import type { ServerResponse } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { print } from 'graphql-sse';
import type { Logger } from 'pino';
import { admitted } from '../../auth/identity';
import { VarcoError } from '../../core/model/errors';
import { say } from '../../core/text/sentence';
import { textOf, type Admitted, type Asker, type Endpoint } from '../graphql/runtime/endpoint';
import { shownFailure } from './failures';
import { pacedBy } from './pace';

/** How a protocol writes a subscription into one long reply. */
interface Framing {
  readonly accepted: RegExp;
  readonly mediaType: string;
  readonly start: string;
  readonly heartbeat: string;
  readonly heartbeatMs: number;
  readonly end: string;
  event(json: string): string;
}

/** graphql-sse's, in its mode of one connection for each operation. */
const SERVER_SENT: Framing = {
  accepted: /text\/event-stream/i,
  mediaType: 'text/event-stream; charset=utf-8',
  start: ':\n\n',
  heartbeat: ':\n\n',
  heartbeatMs: 12_000,
  end: print({ event: 'complete', data: null }),
  event: (json) => `event: next\ndata: ${json}\n\n`,
};

/** With the boundary that follows it, which a client waits for. */
const part = (json: string) => `\r\ncontent-type: application/json\r\n\r\n${json}\r\n--graphql`;

/** Apollo's. */
const MULTIPART: Framing = {
  accepted: /multipart\/mixed[^,]*;\s*subscriptionSpec="?1\.0"?\s*(?:[;,]|$)/i,
  mediaType: 'multipart/mixed; boundary="graphql"; subscriptionSpec="1.0"',
  start: `\r\n--graphql${part('{}')}`,
  heartbeat: part('{}'),
  heartbeatMs: 5000,
  end: '--\r\n',
  event: (json) => part(`{"payload":${json}}`),
};

/** Serves subscriptions over HTTP, each on a connection of its own, so that any node can serve any. */
export class EventStreams {
  private readonly open = new Set<ServerResponse>();

  constructor(private readonly log: Logger) {}

  async serve(
    endpoint: Endpoint,
    request: FastifyRequest,
    reply: FastifyReply,
    subscription: Admitted,
    asker: Asker,
  ): Promise<FastifyReply> {
    const caller = admitted(asker.identity);
    if (caller instanceof Error && !endpoint.streamsToStrangers) throw caller;
    const framing = [SERVER_SENT, MULTIPART].find(({ accepted }) => accepted.test(request.headers.accept ?? ''));
    if (!framing) throw new VarcoError('BAD_USER_INPUT', say('http.needsEventStream'));
    const response = reply.raw;
    await endpoint.subscribe(subscription, asker, pacedBy(response), async (events) => {
      response.writeHead(200, {
        ...(reply.hijack().getHeaders() as Record<string, string>),
        'content-type': framing.mediaType,
        // So that no proxy holds events back, to compress or to gather them.
        'cache-control': 'no-store, no-transform',
        'x-accel-buffering': 'no',
      });
      response.write(framing.start);
      const heartbeats = setInterval(() => response.write(framing.heartbeat), framing.heartbeatMs);
      this.open.add(response);
      try {
        for await (const result of events) response.write(framing.event(textOf(result)));
      } catch (error) {
        response.write(framing.event(textOf({ errors: [shownFailure(error, asker, this.log).shown] })));
      } finally {
        this.open.delete(response);
        clearInterval(heartbeats);
        response.end(framing.end);
      }
    });
    return reply;
  }

  /** Clients connect again, to this node or another. */
  closeAll(): void {
    for (const response of this.open) response.destroy();
  }
}

import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import type { FastifyRequest } from 'fastify';
import { OperationTypeNode } from 'graphql';
import { CloseCode, GRAPHQL_TRANSPORT_WS_PROTOCOL, MessageType, parseMessage, type Message } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { admitted, type Identity } from '../../auth/identity';
import { standingOf } from '../../auth/standing';
import { VarcoError } from '../../core/model/errors';
import type { Origin } from '../../core/model/logins';
import { say } from '../../core/text/sentence';
import { unauthenticated } from '../../read/caller';
import type { Varco } from '../../varco';
import { tooMuch } from '../graphql/runtime/limits/expansion';
import { operationInJson } from '../graphql/runtime/operation';
import { AS_JSON, ENCLOSED, textOf, type Endpoint, type Result } from '../graphql/runtime/endpoint';
import { NOT_PERSISTED } from '../graphql/runtime/persisted';
import { shownFailure } from './failures';
import { nextBeat, pacedBy } from './pace';
import { originOf } from './requests';
import { greetingOf, type Greeting } from './socket-greeting';
import { SocketLine } from './socket-line';

/** After either of these, as after `Forbidden`, graphql-ws's client connects again. */
const [GOING_AWAY, TRY_LATER] = [1001, 1013];
const LOOK_MS = 1000;

function setSessionCookie(): never {
  throw new VarcoError('BAD_USER_INPUT', say('http.noCookieOnSocket'));
}

/** Speaks graphql-ws's protocol on one socket. Its own server would run operations on a path of its own. */
export class SocketSession {
  private readonly line: SocketLine;
  private readonly connection: Socket;
  private readonly origin: Origin;
  /** The operations that the client still waits for. It may use an id again as soon as it has given one up. */
  private readonly wanted = new Map<string, symbol>();
  /** With those that it has given up, and that have yet to stop. */
  private underWay = 0;
  private isGreeted = false;
  private greeting: Greeting | undefined;
  /** How it will close, once nothing is under way. */
  private farewell: readonly [code: number, reason: string] | undefined;

  constructor(
    socket: WebSocket,
    private readonly request: FastifyRequest,
    private readonly endpoint: Endpoint,
    private readonly varco: Varco,
    private readonly takeSeat: () => boolean,
  ) {
    this.connection = request.raw.socket;
    this.origin = originOf(request);
    this.line = new SocketLine(socket, this.connection, (text) => void this.receive(text).catch(this.fail));
    if (socket.protocol !== GRAPHQL_TRANSPORT_WS_PROTOCOL)
      this.line.close(CloseCode.SubprotocolNotAcceptable, 'Subprotocol not acceptable');
  }

  /** Answers the queries and mutations under way, starts no more, and closes. Subscriptions are left for the client to resume. */
  drain(code = GOING_AWAY, reason = 'Going away'): void {
    this.farewell ??= [code, reason];
    if (this.underWay === 0) this.line.close(...this.farewell);
  }

  private readonly fail = (error: unknown): void => {
    const { status } = shownFailure(error, { requestId: this.request.id, language: 'en' }, this.varco.log);
    if (status === 503) this.drain(TRY_LATER, 'Unavailable');
    else this.drain(CloseCode.InternalServerError, `Internal error in request ${this.request.id}`);
  };

  private async receive(text: string): Promise<void> {
    const { line, greeting } = this;
    const message = messageIn(this.endpoint.beforeParsing?.(text) ?? text);
    switch (message?.type) {
      case MessageType.ConnectionInit:
        if (this.isGreeted) line.close(CloseCode.TooManyInitialisationRequests, 'Too many initialisation requests');
        else await this.greet(message.payload);
        break;
      case MessageType.Subscribe:
        if (!greeting) line.close(CloseCode.Unauthorized, 'Unauthorized');
        else if (this.wanted.has(message.id))
          line.close(CloseCode.SubscriberAlreadyExists, 'Subscriber already exists');
        else if (!this.farewell) await this.run(message.id, message.payload, greeting);
        break;
      case MessageType.Complete:
        this.wanted.delete(message.id);
        break;
      case MessageType.Ping:
        await line.send({ type: MessageType.Pong });
        break;
      case MessageType.Pong:
        break;
      default:
        line.close(CloseCode.BadRequest, 'Invalid message received');
    }
  }

  private async greet(payload: unknown): Promise<void> {
    const { line, varco } = this;
    this.isGreeted = true;
    const greeting = greetingOf(this.request, payload, varco.config.publicUrl);
    const identity = await varco.authenticator.identify(greeting.secret, this.origin);
    if (!line.isOpen) return;
    if (!identity || admitted(identity) instanceof Error) line.close(CloseCode.Forbidden, 'Forbidden');
    else if (!this.takeSeat()) line.close(TRY_LATER, 'This node has all its sockets (VARCO_MAX_SOCKETS)');
    else {
      this.greeting = greeting;
      line.trust();
      await line.send({ type: MessageType.ConnectionAck });
      await this.watch(identity);
    }
  }

  /** Ends the socket with its credential, though nothing is asked on it. */
  private async watch(identity: Identity): Promise<void> {
    const { line, varco } = this;
    while (await line.isOpenAtNext(LOOK_MS)) {
      if (await standingOf(identity, varco)) continue;
      // Its subscriptions first find the same, and tell their readers why they end.
      await nextBeat();
      await nextBeat();
      this.drain(CloseCode.Forbidden, 'Forbidden');
      return;
    }
  }

  private async run(id: string, payload: unknown, { secret, language }: Greeting): Promise<void> {
    const { line, varco, endpoint, origin } = this;
    const [mark, requestId, start] = [Symbol(), randomUUID(), performance.now()];
    const isWanted = () => this.wanted.get(id) === mark && line.isOpen;
    const forget = () => isWanted() && this.wanted.delete(id);
    const give = async (result: Result) => {
      // Errors without data mean that it never ran, which the protocol tells apart.
      if ('data' in result) await (isWanted() && line.sendResult(id, textOf(result)));
      else if (forget()) await line.send({ id, type: MessageType.Error, payload: result.errors ?? [] });
    };
    let status = 200;
    this.wanted.set(id, mark);
    try {
      const limit = varco.config.maxSocketOperations;
      if (++this.underWay > limit) throw tooMuch(say('limit.socketOperations', { limit }));
      await endpoint.prepare?.();
      const identity = await varco.authenticator.identify(secret, origin);
      if (!identity) throw unauthenticated();
      const asker = { requestId, origin, language, identity, usesCookie: false, setSessionCookie };
      const operation = endpoint.admit(operationInJson(payload), identity);
      if (!operation) await give(NOT_PERSISTED);
      else if (operation.kind === OperationTypeNode.SUBSCRIPTION) {
        const stream = pacedBy(this.connection, () => isWanted() && !this.farewell);
        await endpoint.subscribe(operation, asker, stream, async (events) => {
          for await (const result of events) await give(result);
        });
        if (this.farewell) forget();
      } else {
        const answer = await endpoint.answer(operation, asker, ENCLOSED);
        status = answer.status;
        await give({ ...(JSON.parse(answer.json) as Result), [AS_JSON]: answer.json.trimEnd() });
      }
      if (forget()) await line.send({ id, type: MessageType.Complete });
    } catch (error) {
      const failure = shownFailure(error, { requestId, language }, varco.log);
      status = failure.status;
      await give({ errors: [failure.shown] });
    } finally {
      varco.metrics.noteRequest('socket', status, performance.now() - start);
      this.underWay--;
      if (this.farewell) this.drain();
    }
  }
}

function messageIn(text: string): Message | undefined {
  try {
    return parseMessage(text);
  } catch {
    return undefined;
  }
}

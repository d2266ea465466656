import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { CloseCode, MessageType, type Message } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { drained, STALL_MS } from './pace';
import { LARGEST_BODY_OF_A_STRANGER } from './requests';

const GREETING_MS = 5000;
const PING_MS = 12_000;
/** For the other side to agree to a close. */
const CLOSING_MS = 2000;

/** Carries a socket's messages, and ends it if the other side says too much, too little, or reads too slowly. */
export class SocketLine {
  private readonly greetingTime: NodeJS.Timeout;
  private strangersBytes = 0;

  constructor(
    private readonly socket: WebSocket,
    private readonly connection: Socket,
    receive: (text: string) => void,
  ) {
    const tooLate = () => this.close(CloseCode.ConnectionInitialisationTimeout, 'Connection initialisation timeout');
    this.greetingTime = setTimeout(tooLate, GREETING_MS);
    const pings = setInterval(() => socket.ping(), PING_MS);
    const silence = setTimeout(() => socket.terminate(), STALL_MS);
    connection.prependListener('data', this.countStrangersBytes);
    socket
      .on('message', (data: Buffer) => this.isOpen && receive(data.toString()))
      .on('ping', () => void this.holdBack())
      .on('pong', () => silence.refresh())
      // A bad or oversized frame, for which ws has begun to close with the fitting code.
      .on('error', () => this.endSoon())
      .once('close', () => [this.greetingTime, pings, silence].forEach(clearTimeout));
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN && !this.connection.destroyed;
  }

  /** Lifts the limits of a stranger. */
  trust(): void {
    clearTimeout(this.greetingTime);
    this.connection.off('data', this.countStrangersBytes);
  }

  send(message: Message): Promise<void> {
    return this.write(JSON.stringify(message));
  }

  sendResult(id: string, json: string): Promise<void> {
    return this.write(`{"id":${JSON.stringify(id)},"type":"${MessageType.Next}","payload":${json}}`);
  }

  /** Waits for the next whole multiple of so many milliseconds, so that all sockets share one look at the database. */
  async isOpenAtNext(ms: number): Promise<boolean> {
    await sleep(ms - (Date.now() % ms), undefined, { ref: false });
    return this.isOpen;
  }

  close(code: number, reason: string): void {
    this.socket.close(code, reason);
    this.endSoon();
  }

  private async write(text: string): Promise<void> {
    if (!this.isOpen) return;
    this.socket.send(text);
    await this.holdBack();
  }

  private endSoon(): void {
    setTimeout(() => this.socket.terminate(), CLOSING_MS).unref();
  }

  /** Nothing more is read from a client that leaves its replies unread. */
  private async holdBack(): Promise<void> {
    if (!this.connection.writableNeedDrain) return;
    this.socket.pause();
    await drained(this.connection);
    this.socket.resume();
  }

  private readonly countStrangersBytes = ({ length }: Buffer): void => {
    if ((this.strangersBytes += length) > LARGEST_BODY_OF_A_STRANGER) this.socket.terminate();
  };
}

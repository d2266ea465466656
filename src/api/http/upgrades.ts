import { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyInstance } from 'fastify';

/**
 * Once a server takes upgrades, Node hands it every request that offers one, without its body. Java's client offers
 * HTTP/2 with each, so anything but a WebSocket to GraphQL must stay a plain request.
 */
export class Incoming extends IncomingMessage {
  declare private offersUpgrade: boolean | null;

  get upgrade(): boolean {
    if (!this.offersUpgrade) return false;
    const isToGraphql = this.method === 'GET' && /^(\/services\/[^/?]+)?\/graphql(\?|$)/.test(this.url ?? '');
    return this.method === 'CONNECT' || (isToGraphql && this.headers.upgrade?.toLowerCase() === 'websocket');
  }

  set upgrade(offered: boolean | null) {
    this.offersUpgrade = offered;
  }
}

export const isUpgrade = (request: IncomingMessage): boolean => request instanceof Incoming && request.upgrade;

/** Sends an upgrade through the hooks and the route, as any request. Unless the route takes it over, it ends with its reply. */
export function routeUpgrades(app: FastifyInstance): void {
  app.server.on('upgrade', (request: IncomingMessage, socket: Socket, head: Buffer) => {
    socket.on('error', () => socket.destroy()).unshift(head);
    const response = new ServerResponse(request);
    response.shouldKeepAlive = false;
    try {
      response.assignSocket(socket);
    } catch {
      // It was sent ahead of the reply to an earlier request.
      socket.destroy();
      return;
    }
    response.once('finish', () => socket.destroySoon());
    app.routing(request, response);
  });
}

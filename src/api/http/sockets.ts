import type { FastifyReply, FastifyRequest } from 'fastify';
import { handleProtocols } from 'graphql-ws';
import { WebSocketServer } from 'ws';
import type { Varco } from '../../varco';
import type { Endpoint } from '../graphql/runtime/endpoint';
import { SocketSession } from './socket-session';

/** JSON of this size needs no counting before it is parsed. An import belongs in a POST. */
const LARGEST_MESSAGE = 500_000;

/** The WebSockets of one process. Each lives on its one connection, so any node can serve any. */
export class Sockets {
  private readonly server: WebSocketServer;
  private readonly open = new Set<SocketSession>();
  /** Only those with a credential, or strangers could take every place. */
  private readonly seated = new Set<SocketSession>();

  constructor(private readonly varco: Varco) {
    const maxPayload = Math.min(LARGEST_MESSAGE, varco.config.maxBodyBytes);
    this.server = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      maxPayload,
      handleProtocols,
      // One message in a turn, or all that a socket has sent would go ahead of every decision.
      allowSynchronousEvents: false,
    });
  }

  accept(endpoint: Endpoint, request: FastifyRequest, reply: FastifyReply): FastifyReply {
    const { raw } = request;
    reply.hijack().raw.detachSocket(raw.socket);
    this.server.handleUpgrade(raw, raw.socket, Buffer.alloc(0), (socket) => {
      const takeSeat = () => this.seated.size < this.varco.config.maxSockets && !!this.seated.add(session);
      const session: SocketSession = new SocketSession(socket, request, endpoint, this.varco, takeSeat);
      this.open.add(session);
      socket.once('close', () => {
        this.open.delete(session);
        this.seated.delete(session);
      });
    });
    return reply;
  }

  /** Clients connect again, to this node or another. */
  drainAll(): void {
    this.server.close();
    for (const session of this.open) session.drain();
  }
}

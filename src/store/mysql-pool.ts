import type { Socket } from 'node:net';
import type { DataSource } from 'typeorm';
import { VarcoError } from '../model/errors';
import { driverCodeOf, LOCK_TIMEOUT_SECONDS, type Session, type Work } from './database';
import { rethrowWithAdvice } from './mysql-trust';

/** The driver's connection, as far as it is used here. */
interface Pooled {
  readonly stream: Socket;
}

/** Failures that say nothing of the statement. Galera gives the first while a node is outside its cluster. */
const OUTAGES = ['ER_UNKNOWN_COM_ERROR', 'ER_SERVER_SHUTDOWN', 'ER_CONNECTION_KILLED', 'ER_LOCK_WAIT_TIMEOUT'];

const unreachable = (cause: unknown) => new VarcoError('UNAVAILABLE', 'The database does not answer.', { cause });

/** Connections that are set up alike, and that never wait for the server without end. */
export class MysqlPool {
  private readonly isGalera = new WeakMap<Pooled, boolean>();

  constructor(private readonly source: DataSource) {}

  /** `patienceMs` is for each statement. */
  async use<T>(work: Work<T>, patienceMs: number): Promise<T> {
    const session = this.source.createQueryRunner();
    const connecting = session.connect().catch(rethrowWithAdvice) as Promise<Pooled>;
    try {
      const connection = await within(patienceMs, connecting).catch((error: unknown) => {
        throw unreachable(error);
      });
      limitWaits(session, connection, patienceMs);
      if (!this.isGalera.has(connection)) this.isGalera.set(connection, await configure(session));
      session.data.isGalera = this.isGalera.get(connection);
      return await work(session);
    } finally {
      // A connection that was given up on may still come.
      connecting.then(() => session.release()).catch(() => undefined);
    }
  }

  close(): Promise<void> {
    return this.source.destroy();
  }
}

function limitWaits(session: Session, { stream }: Pooled, patienceMs: number): void {
  const query = session.query.bind(session) as (...statement: unknown[]) => Promise<unknown>;
  session.query = (async (...statement: unknown[]) => {
    try {
      return await within(patienceMs, query(...statement));
    } catch (error) {
      if (OUTAGES.includes(driverCodeOf(error))) throw unreachable(error);
      if (!(error instanceof Silence) && !(error as { fatal?: boolean }).fatal) throw error;
      // With an error, so that the driver drops it from the pool. The server rolls back what was under way.
      stream.destroy(error as Error);
      throw unreachable(error);
    }
  }) as Session['query'];
}

class Silence extends Error {}

function within<T>(patienceMs: number, answer: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // If it was this process that stood still, the answer is waiting in the socket: read that first.
    const giveUp = () => setImmediate(() => reject(new Silence(`No answer within ${patienceMs} ms.`)));
    const timer = setTimeout(giveUp, patienceMs);
    answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** The server's defaults are not ours to trust: NO_BACKSLASH_ESCAPES, for one, would undo the driver's escaping. */
async function configure(session: Session): Promise<boolean> {
  await session.query(
    `SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', autocommit = 1, foreign_key_checks = 1,
     innodb_lock_wait_timeout = ${LOCK_TIMEOUT_SECONDS}`,
  );
  await session.query('SET NAMES utf8mb4');
  await session.query('SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ');
  const [wsrep] = (await session.query("SHOW SESSION VARIABLES LIKE 'wsrep_on'")) as { Value: string }[];
  const isGalera = wsrep?.Value === 'ON';
  // A node of a cluster would otherwise answer before it has applied what another has committed.
  if (isGalera) await session.query('SET SESSION wsrep_sync_wait = 7, wsrep_dirty_reads = OFF');
  return isGalera;
}

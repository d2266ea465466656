import { closeSync, existsSync, mkdirSync, openSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Mutex } from 'async-mutex';
import { DataSource } from 'typeorm';
import { VarcoError } from '../model/errors';
import {
  commitOrRollBack,
  driverCodeOf,
  LOCK_TIMEOUT_SECONDS,
  sharedOptions,
  type Database,
  type DatabaseOptions,
  type Reader,
  type StatementListener,
  type Work,
} from './database';
import { WriteAheadLog } from './write-ahead-log';

/** TypeORM shares one connection among all its callers, so their transactions would interleave without the mutex. */
class Connection {
  private readonly mutex = new Mutex();

  private readonly inode: number;

  constructor(
    private readonly source: DataSource,
    private readonly path: string,
  ) {
    this.inode = statSync(path).ino;
  }

  use<T>(work: Work<T>): Promise<T> {
    return this.mutex.runExclusive(() => {
      // SQLite would go on with the file that it has open, which nobody else sees.
      if (statSync(this.path, { throwIfNoEntry: false })?.ino !== this.inode)
        throw new VarcoError('UNAVAILABLE', 'The database file was replaced or removed. Restart Varco.');
      return work(this.source.createQueryRunner());
    });
  }

  close(): Promise<void> {
    return this.mutex.runExclusive(() => this.source.destroy());
  }
}

export async function openSqlite(path: string, { timeoutMs, onStatement }: DatabaseOptions): Promise<Database> {
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true });
    // SQLite would make it readable by every user of the machine.
    closeSync(openSync(path, 'a', 0o600));
  }
  const connections: Connection[] = [];
  // SQLite keeps its log beside the file that a symbolic link leads to.
  const log = new WriteAheadLog(realpathSync(path));
  const close = async () => {
    await log.settle();
    for (const connection of connections) await connection.close();
  };
  try {
    while (connections.length < 3) connections.push(await connect(path, onStatement));
  } catch (error) {
    await close();
    throw error;
  }
  const [reader, urgentReader, writer] = connections as [Connection, Connection, Connection];

  const write = <T>(work: Work<T>) =>
    writer.use(async (session) => {
      await whenNotBusy(() => session.query('BEGIN IMMEDIATE'));
      const result = await commitOrRollBack(session, work);
      await log.flush();
      log.checkpointIfDue();
      return result;
    });
  return { ...readerOn(reader), urgent: readerOn(urgentReader, timeoutMs), write, alter: write, close };
}

function readerOn(connection: Connection, patienceMs?: number): Reader {
  // In WAL mode a reader is busy only while another process recovers or resets the log, and only at its first read.
  const query = <T>(work: Work<T>) => connection.use((session) => whenNotBusy(() => work(session), patienceMs));
  return {
    query,
    read: (work) =>
      query(async (session) => {
        await session.query('BEGIN');
        return commitOrRollBack(session, work);
      }),
  };
}

async function connect(path: string, onStatement?: StatementListener): Promise<Connection> {
  // No busy time-out, since SQLite would wait with the event loop frozen.
  const source = new DataSource({ type: 'better-sqlite3', database: path, timeout: 0, ...sharedOptions(onStatement) });
  await source.initialize();
  try {
    await whenNotBusy(async () => {
      await source.query('PRAGMA journal_mode = WAL');
      // Both are left to WriteAheadLog.
      await source.query('PRAGMA synchronous = NORMAL');
      await source.query('PRAGMA wal_autocheckpoint = 0');
    });
  } catch (error) {
    await source.destroy();
    throw error;
  }
  return new Connection(source, path);
}

async function whenNotBusy<T>(attempt: () => Promise<T>, patienceMs = LOCK_TIMEOUT_SECONDS * 1000): Promise<T> {
  const deadline = performance.now() + patienceMs;
  for (let pause = 1; ; pause = Math.min(pause * 2, 25)) {
    try {
      return await attempt();
    } catch (error) {
      if (!driverCodeOf(error).startsWith('SQLITE_BUSY')) throw error;
      if (performance.now() > deadline) {
        throw new VarcoError('UNAVAILABLE', `Another process has held the database for ${patienceMs / 1000} seconds.`);
      }
      await sleep(pause * Math.random() + 1);
    }
  }
}

import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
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
  type StatementListener,
  type Work,
} from './database';

/** TypeORM shares one connection among all its callers, so their transactions would interleave without the mutex. */
class Connection {
  private readonly mutex = new Mutex();

  constructor(private readonly source: DataSource) {}

  use<T>(work: Work<T>): Promise<T> {
    return this.mutex.runExclusive(() => work(this.source.createQueryRunner()));
  }

  close(): Promise<void> {
    return this.mutex.runExclusive(() => this.source.destroy());
  }
}

export async function openSqlite(path: string, onStatement?: StatementListener): Promise<Database> {
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true });
    // SQLite would make it readable by every user of the machine.
    closeSync(openSync(path, 'a', 0o600));
  }
  const writer = await connect(path, onStatement);
  const reader = await connect(path, onStatement).catch(async (error: unknown) => {
    await writer.close();
    throw error;
  });

  const write = <T>(work: Work<T>) =>
    writer.use(async (session) => {
      await whenNotBusy(() => session.query('BEGIN IMMEDIATE'));
      return commitOrRollBack(session, work);
    });
  // In WAL mode a reader is busy only while another process recovers or resets the log, and only at its first read.
  const query = <T>(work: Work<T>) => reader.use((session) => whenNotBusy(() => work(session)));
  return {
    query,
    read: (work) =>
      query(async (session) => {
        await session.query('BEGIN');
        return commitOrRollBack(session, work);
      }),
    write,
    alter: write,
    close: async () => {
      await reader.close();
      await writer.close();
    },
  };
}

async function connect(path: string, onStatement?: StatementListener): Promise<Connection> {
  // No busy time-out, since SQLite would wait with the event loop frozen.
  const source = new DataSource({ type: 'better-sqlite3', database: path, timeout: 0, ...sharedOptions(onStatement) });
  await source.initialize();
  try {
    await whenNotBusy(async () => {
      await source.query('PRAGMA journal_mode = WAL');
      await source.query('PRAGMA synchronous = FULL');
    });
  } catch (error) {
    await source.destroy();
    throw error;
  }
  return new Connection(source);
}

async function whenNotBusy<T>(attempt: () => Promise<T>): Promise<T> {
  const deadline = performance.now() + LOCK_TIMEOUT_SECONDS * 1000;
  for (let pause = 1; ; pause = Math.min(pause * 2, 25)) {
    try {
      return await attempt();
    } catch (error) {
      if (!driverCodeOf(error).startsWith('SQLITE_BUSY')) throw error;
      if (performance.now() > deadline) {
        throw new VarcoError(
          'UNAVAILABLE',
          `Another process has held the database for ${LOCK_TIMEOUT_SECONDS} seconds.`,
        );
      }
      await sleep(pause * Math.random() + 1);
    }
  }
}

import { closeSync, existsSync, mkdirSync, openSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Mutex } from 'async-mutex';
import Sqlite from 'better-sqlite3';
import { DataSource } from 'typeorm';
import { VarcoError } from '../core/model/errors';
import { say } from '../core/text/sentence';
import {
  commitOrRollBack,
  driverCodeOf,
  LOCK_WAIT_MS,
  sharedOptions,
  StaleSource,
  type Database,
  type DatabaseOptions,
  type Reader,
  type StatementListener,
  type Work,
} from './database';
import { rethrowOutage } from './sqlite-outages';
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
      this.checkFile();
      return work(this.source.createQueryRunner()).catch(rethrowOutage);
    });
  }

  /** SQLite would go on with the file that it has open, which nobody else sees. */
  private checkFile(): void {
    let inode;
    try {
      inode = statSync(this.path, { throwIfNoEntry: false })?.ino;
    } catch (cause) {
      throw new VarcoError('UNAVAILABLE', say('store.unreadableFolder'), { cause });
    }
    if (inode !== this.inode) throw new StaleSource(say('store.fileReplaced'));
  }

  close(): Promise<void> {
    return this.mutex.runExclusive(() => this.source.destroy());
  }
}

export async function openSqlite(path: string, options: DatabaseOptions): Promise<Database> {
  const { timeoutMs, lockWaitMs = LOCK_WAIT_MS, onStatement } = options;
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

  const write = <T>(work: Work<T>) => {
    // From now, or each write in the queue would wait out a held lock in its turn.
    const deadline = deadlineIn(lockWaitMs);
    return writer.use(async (session) => {
      await whenNotBusy(() => session.query('BEGIN IMMEDIATE'), deadline);
      const result = await commitOrRollBack(session, () => {
        log.checkWritable();
        return work(session);
      });
      await log.flush();
      log.checkpointIfDue();
      return result;
    });
  };
  return { ...readerOn(reader, lockWaitMs), urgent: readerOn(urgentReader, timeoutMs), write, alter: write, close };
}

/** Leaves the file and its folder as they are. */
export async function fileHasTable(path: string, table: string): Promise<boolean> {
  if (!statSync(path, { throwIfNoEntry: false })?.size) return false;
  // Not read-only, since such a connection cannot remove the -wal and -shm that it makes.
  const file = new Sqlite(path, { fileMustExist: true, timeout: 0 });
  try {
    const lookUp = () => Promise.resolve(file.prepare('SELECT 1 FROM sqlite_master WHERE name = ?').get(table));
    return (await whenNotBusy(lookUp).catch(rethrowOutage)) !== undefined;
  } finally {
    file.close();
  }
}

export async function openSqliteInMemory(): Promise<Database> {
  const source = await new DataSource({
    type: 'better-sqlite3',
    database: ':memory:',
    ...sharedOptions(),
  }).initialize();
  const mutex = new Mutex();
  const query = <T>(work: Work<T>) => mutex.runExclusive(() => work(source.createQueryRunner()));
  const write = <T>(work: Work<T>) =>
    query(async (session) => {
      await session.query('BEGIN');
      return commitOrRollBack(session, work);
    });
  const reader = { query, read: query };
  return { ...reader, urgent: reader, write, alter: write, close: () => mutex.runExclusive(() => source.destroy()) };
}

function readerOn(connection: Connection, patienceMs: number): Reader {
  // In WAL mode a reader is busy only while another process recovers or resets the log, and only at its first read.
  const query = <T>(work: Work<T>) => {
    const deadline = deadlineIn(patienceMs);
    return connection.use((session) => whenNotBusy(() => work(session), deadline));
  };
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

const deadlineIn = (ms: number) => performance.now() + ms;

async function whenNotBusy<T>(attempt: () => Promise<T>, deadline = deadlineIn(LOCK_WAIT_MS)): Promise<T> {
  for (let pause = 1; ; pause = Math.min(pause * 2, 25)) {
    try {
      return await attempt();
    } catch (error) {
      if (!driverCodeOf(error).startsWith('SQLITE_BUSY') || performance.now() > deadline) throw error;
      await sleep(pause * Math.random() + 1);
    }
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { DataSource } from 'typeorm';
import { VarcoError } from '../model/errors';
import {
  commitOrRollBack,
  driverCodeOf,
  LOCK_TIMEOUT_SECONDS,
  sharedOptions,
  type Database,
  type Session,
  type StatementListener,
  type Work,
} from './database';

export interface MysqlAddress {
  readonly host: string;
  readonly port: number;
  readonly username: string;
  readonly password: string;
  readonly database: string;
}

// Lock names belong to the whole server, and have at most 64 characters.
const MIGRATION_LOCK = "LEFT(CONCAT('varco:', DATABASE()), 64)";

export async function openMysql(address: MysqlAddress, onStatement?: StatementListener): Promise<Database> {
  const source = new DataSource({
    type: 'mysql',
    ...address,
    charset: 'utf8mb4',
    bigNumberStrings: false,
    ...sharedOptions(onStatement),
  });
  await source.initialize();
  const configured = new WeakSet<object>();

  async function query<T>(work: Work<T>): Promise<T> {
    const session = source.createQueryRunner();
    try {
      const connection = (await session.connect()) as object;
      if (!configured.has(connection)) await configure(session);
      configured.add(connection);
      return await work(session);
    } finally {
      await session.release();
    }
  }

  const transaction =
    (begin: string) =>
    <T>(work: Work<T>) =>
      query(async (session) => {
        await session.query(begin);
        return commitOrRollBack(session, work);
      });

  return {
    query,
    read: transaction('START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY'),
    write: (work) => retryingConflicts(() => transaction('START TRANSACTION')(work)),
    alter: (work) => query((session) => underMigrationLock(session, work)),
    close: () => source.destroy(),
  };
}

const MOST_ATTEMPTS = 40;

/** The server rolls back the loser of a deadlock, and Galera that of a conflict between nodes, with this one code. */
async function retryingConflicts<T>(attempt: () => Promise<T>): Promise<T> {
  for (let count = 1; ; count++) {
    try {
      return await attempt();
    } catch (error) {
      if (driverCodeOf(error) !== 'ER_LOCK_DEADLOCK' || count === MOST_ATTEMPTS) throw error;
      await sleep(Math.random() * 5 * count);
    }
  }
}

/** The server's defaults are not ours to trust: NO_BACKSLASH_ESCAPES, for one, would undo the driver's escaping. */
async function configure(session: Session): Promise<void> {
  await session.query(
    `SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', autocommit = 1, foreign_key_checks = 1,
     innodb_lock_wait_timeout = ${LOCK_TIMEOUT_SECONDS}`,
  );
  await session.query('SET NAMES utf8mb4');
  await session.query('SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ');
}

async function underMigrationLock<T>(session: Session, work: Work<T>): Promise<T> {
  const [lock] = (await session.query(`SELECT GET_LOCK(${MIGRATION_LOCK}, ${LOCK_TIMEOUT_SECONDS}) AS held`)) as {
    held: number | null;
  }[];
  if (lock?.held !== 1) throw new VarcoError('UNAVAILABLE', 'Another process is still migrating the database.');
  try {
    return await work(session);
  } finally {
    await session.query(`SELECT RELEASE_LOCK(${MIGRATION_LOCK})`);
  }
}

import type { Logger, QueryRunner } from 'typeorm';
import { MIGRATIONS } from '../../migrations';
import { VarcoError } from '../core/model/errors';
import type { Sentence } from '../core/text/sentence';
import { ALL_TABLES } from './entities';

/** One connection, for the length of a statement or a transaction. Outside the store it is only handed on. */
export type Session = QueryRunner;

export type Work<T> = (session: Session) => Promise<T>;

export interface Reader {
  /** For reads that need not agree with each other. */
  query<T>(work: Work<T>): Promise<T>;
  /** A transaction that sees one state of the database. */
  read<T>(work: Work<T>): Promise<T>;
}

/** What the two dialects have in common. */
export interface Database extends Reader {
  /** For what decisions wait on. It has connections that no long read or write can occupy, and gives up soon. */
  readonly urgent: Reader;
  /** A transaction that is committed whole or not at all. After a conflict, the work runs again. */
  write<T>(work: Work<T>): Promise<T>;
  /** Runs while no other process changes the tables' shape. */
  alter<T>(work: Work<T>): Promise<T>;
  close(): Promise<void>;
}

export type StatementListener = (sql: string) => void;

export interface DatabaseOptions {
  /** Where Varco has no tables yet, fails with NO_DATABASE and creates nothing. */
  readonly mustExist?: boolean | undefined;
  /** For each urgent statement. */
  readonly timeoutMs: number;
  /** How long a writer waits for those before it. */
  readonly lockWaitMs?: number;
  /** After this long without a word from a session, a server ends it and frees its locks. */
  readonly silenceSeconds?: number;
  /** A server must speak TLS, with a certificate from one of these authorities, as PEM. */
  readonly authorities?: string | undefined;
  /** The key, as PEM, under which MySQL is sent the password where there is no TLS. */
  readonly publicKey?: string | undefined;
  readonly onStatement?: StatementListener | undefined;
}

/** Another transaction got in first. The work is run again. */
export class WriteConflict extends Error {}

/** What answers is not where writes go, so the policy may have changed unseen. */
export class StaleSource extends VarcoError {
  constructor(sentence: Sentence, options?: ErrorOptions) {
    super('UNAVAILABLE', sentence, options);
  }
}

export const LOCK_TIMEOUT_SECONDS = 120;
export const LOCK_WAIT_MS = LOCK_TIMEOUT_SECONDS * 1000;

export function sharedOptions(onStatement?: StatementListener) {
  const ignore = () => undefined;
  // TypeORM's own logger would print on standard output, which belongs to results.
  const logger: Logger = {
    logQuery: (sql) => onStatement?.(sql),
    logQueryError: ignore,
    logQuerySlow: ignore,
    logSchemaBuild: ignore,
    logMigration: ignore,
    log: ignore,
  };
  return { entities: ALL_TABLES, migrations: MIGRATIONS, logger };
}

/** Finishes a transaction that has begun. */
export async function commitOrRollBack<T>(session: Session, work: Work<T>): Promise<T> {
  try {
    const result = await work(session);
    await session.query('COMMIT');
    return result;
  } catch (error) {
    // If this fails too, the transaction is gone already, and the first error is the one that says why.
    await session.query('ROLLBACK').catch(() => undefined);
    throw error;
  }
}

export const isSqlite = (session: Session): boolean => session.dataSource.options.type === 'better-sqlite3';

/**
 * Extends a row's lock to a whole Galera cluster, which locks on one node and finds conflicts only between writes.
 * So the row is written, through one of its numbers, and put back.
 */
export async function contendFor(session: Session, table: string, where: string, number: string): Promise<void> {
  if (!session.data.isGalera) return;
  for (const step of ['+ 1', '- 1'])
    await session.query(`UPDATE ${table} SET ${number} = ${number} ${step} WHERE ${where}`);
}

/** The driver's own code for a failure, such as SQLITE_BUSY or ER_LOCK_DEADLOCK. */
export const driverCodeOf = (error: unknown): string =>
  error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : '';

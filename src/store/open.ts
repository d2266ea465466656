import { resolve } from 'node:path';
import { MigrationExecutor } from 'typeorm';
import { MIGRATIONS } from '../../migrations';
import { messageOf, VarcoError } from '../model/errors';
import type { Database, Session, StatementListener } from './database';
import { newerDatabase } from './head';
import { openMysql, type MysqlAddress } from './mysql';
import { openSqlite } from './sqlite';

/** Connects, and brings the tables up to date. */
export async function openDatabase(url: string, onStatement?: StatementListener): Promise<Database> {
  const address = readAddress(url);
  let database: Database | undefined;
  try {
    database = await (typeof address === 'string' ? openSqlite(address, onStatement) : openMysql(address, onStatement));
    // Looking first spares an ordinary start the wait for a long write.
    if (await database.query(needsMigrating)) await database.alter(migrate);
    return database;
  } catch (error) {
    await database?.close();
    if (error instanceof VarcoError) throw error;
    const place = typeof address === 'string' ? address : `${address.database} at ${address.host}:${address.port}`;
    const cause = error instanceof AggregateError ? error.errors.map(messageOf).join('; ') : messageOf(error);
    throw new VarcoError('UNAVAILABLE', `Cannot open the database ${place}: ${cause}`, { cause: error });
  }
}

/** A file's path, or a server. Messages never repeat the URL, which may hold a password. */
function readAddress(url: string): string | MysqlAddress {
  const refusal = (advice: string) => new VarcoError('BAD_CONFIGURATION', `VARCO_DATABASE_URL ${advice}.`);
  const path = /^sqlite:(?:\/\/)?(.+)$/s.exec(url)?.[1];
  if (path?.includes(':memory:'))
    throw refusal('must name a file, since Varco reads and writes on separate connections');
  if (path) return resolve(path);

  const server = URL.parse(url);
  if (!server || !['mysql:', 'mariadb:'].includes(server.protocol) || server.pathname.length < 2) {
    throw refusal('must be sqlite:PATH or mysql://user:password@host:port/database');
  }
  // Ignoring an option could mean connecting without the TLS that it asks for.
  if (server.search) throw refusal('takes no options after "?"');
  try {
    return {
      host: server.hostname.replace(/^\[|\]$/g, ''),
      port: Number(server.port || 3306),
      username: decodeURIComponent(server.username),
      password: decodeURIComponent(server.password),
      database: decodeURIComponent(server.pathname.slice(1)),
    };
  } catch {
    throw refusal('has a bare %, which is written %25');
  }
}

async function needsMigrating(session: Session): Promise<boolean> {
  const executed = await new MigrationExecutor(session.dataSource, session).getExecutedMigrations();
  const known = MIGRATIONS.map((Migration) => new Migration().name);
  if (executed.some(({ name }) => !known.includes(name))) throw newerDatabase();
  return executed.length < known.length;
}

async function migrate(session: Session): Promise<void> {
  if (!(await needsMigrating(session))) return;
  const executor = new MigrationExecutor(session.dataSource, session);
  executor.transaction = 'none'; // `alter` has begun the only transaction that the dialect can give
  await executor.executePendingMigrations();
}

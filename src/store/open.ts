import { MigrationExecutor } from 'typeorm';
import { MIGRATIONS } from '../../migrations';
import { messageOf, VarcoError } from '../core/model/errors';
import { verbatim } from '../core/text/sentence';
import { readAddress } from './address';
import type { Database, DatabaseOptions, Session } from './database';
import { ALL_TABLES, Heads } from './entities';
import { newerDatabase } from './head';
import { openMysql } from './mysql';
import { fileHasTable, openSqlite, openSqliteInMemory } from './sqlite';

/** Connects, and brings the tables up to date. */
export async function openDatabase(url: string, options: DatabaseOptions): Promise<Database> {
  const address = readAddress(url);
  const isFile = typeof address === 'string';
  const place = isFile ? address : `${address.database} at ${address.host}:${address.port}`;
  let database: Database | undefined;
  try {
    // Opening a file is enough to change it.
    if (options.mustExist && isFile && !(await fileHasTable(address, Heads.options.name))) throw noDatabase(place);
    database = await (isFile ? openSqlite(address, options) : openMysql(address, options));
    if (options.mustExist && !isFile && !(await database.query((session) => session.hasTable(Heads.options.name))))
      throw noDatabase(place);
    // Looking first spares an ordinary start the wait for a long write.
    if (await database.query(needsMigrating)) await database.alter(migrate);
    return database;
  } catch (error) {
    await database?.close();
    if (error instanceof VarcoError && error.code !== 'UNAVAILABLE') throw error;
    throw new VarcoError('UNAVAILABLE', verbatim(`Cannot open the database ${place}: ${reasonOf(error)}`), {
      cause: error,
    });
  }
}

/** An empty database in memory, which is gone once it is closed. */
export async function openStandIn(): Promise<Database> {
  const database = await openSqliteInMemory();
  await database.alter(migrate);
  return database;
}

const noDatabase = (place: string) =>
  new VarcoError('NO_DATABASE', verbatim(`There is no database of Varco's in ${place} (VARCO_DATABASE_URL).`));

/** Whoever starts Varco may read the driver's own words, which callers of the API may not. */
function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(messageOf).join('; ');
  return error instanceof VarcoError && error.cause ? `${error.message} (${reasonOf(error.cause)})` : messageOf(error);
}

async function needsMigrating(session: Session): Promise<boolean> {
  const executed = await new MigrationExecutor(session.dataSource, session).getExecutedMigrations();
  const known: string[] = MIGRATIONS.map((Migration) => new Migration().name);
  if (executed.some(({ name }) => !known.includes(name))) throw newerDatabase();
  return known.some((name) => !executed.some((migration) => migration.name === name));
}

async function migrate(session: Session): Promise<void> {
  if (!(await needsMigrating(session))) return;
  if (!(await session.hasTable('migrations'))) await refuseForeignTables(session);
  const executor = new MigrationExecutor(session.dataSource, session);
  executor.transaction = 'none'; // `alter` has begun the only transaction that the dialect can give
  await executor.executePendingMigrations();
}

/** On MySQL a migration passes over the tables that exist, so it would adopt those of another program. */
async function refuseForeignTables(session: Session): Promise<void> {
  for (const { options } of ALL_TABLES) {
    if (!(await session.hasTable(options.name))) continue;
    if (await session.hasTable('migrations')) return; // a gateway on another Galera node has just begun
    const message = `The database has a table "${options.name}" from another program. Give Varco a database of its own.`;
    throw new VarcoError('BAD_CONFIGURATION', verbatim(message));
  }
}

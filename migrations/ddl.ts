import type { MigrationInterface, QueryRunner } from 'typeorm';

// Released migrations run through this file, so what it emits for them must never change.

export abstract class ForwardMigration implements MigrationInterface {
  abstract up(runner: QueryRunner): Promise<void>;

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup instead.'));
  }
}

export type CreateTable = (name: string, definitions: string, indexes?: string[]) => Promise<void>;

/** MySQL cannot roll DDL back, so each table is one statement that may be run again after a crash. */
export async function tableCreator(runner: QueryRunner): Promise<CreateTable> {
  if (runner.dataSource.options.type === 'better-sqlite3') {
    return async (name, definitions, indexes = []) => {
      await runner.query(`CREATE TABLE \`${name}\` (${definitions}) WITHOUT ROWID`);
      for (const columns of indexes) {
        await runner.query(`CREATE INDEX ${indexName(name, columns)} ON \`${name}\` (${columns})`);
      }
    };
  }
  const options = `ENGINE=InnoDB ROW_FORMAT=DYNAMIC DEFAULT CHARSET=utf8mb4 COLLATE=${await exactCollation(runner)}`;
  return async (name, definitions, indexes = []) => {
    const parts = [definitions, ...indexes.map((columns) => `INDEX ${indexName(name, columns)} (${columns})`)];
    await runner.query(`CREATE TABLE IF NOT EXISTS \`${name}\` (${parts.join(', ')}) ${options}`);
  };
}

const indexName = (table: string, columns: string) => `${table}_by_${columns.replace(/\W+/g, '_')}`;

/** The default collations ignore case and accents, and `utf8mb4_bin` ignores trailing spaces. */
async function exactCollation(runner: QueryRunner): Promise<string> {
  const [found] = (await runner.query(
    `SELECT COLLATION_NAME AS name FROM information_schema.COLLATIONS
     WHERE COLLATION_NAME IN ('utf8mb4_nopad_bin', 'utf8mb4_0900_bin') ORDER BY name DESC`,
  )) as { name: string }[];
  if (!found) throw new Error('The server has no exact utf8mb4 collation. Use MySQL 8.0.17 or MariaDB 10.5, or later.');
  return found.name;
}

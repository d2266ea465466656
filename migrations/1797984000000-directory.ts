import type { QueryRunner } from 'typeorm';
import { ForwardMigration, tableCreator } from './ddl';

const COLUMNS = [
  ['users', 'directoryId', 'varchar(255)'],
  ['users', 'directoryDn', 'text'],
  ['users', 'directoryBlock', 'varchar(16)'],
  ['groups', 'directoryId', 'varchar(255)'],
  ['groups', 'directoryDn', 'text'],
  ['links', 'synced', 'boolean'],
] as const;

/** What ties users, groups and links to a directory, and the history of its runs. */
export class Directory1797984000000 extends ForwardMigration {
  readonly name = 'Directory1797984000000';

  async up(runner: QueryRunner): Promise<void> {
    for (const [table, column, type] of COLUMNS) {
      if (!(await runner.hasColumn(table, column)))
        await runner.query(`ALTER TABLE \`${table}\` ADD COLUMN ${column} ${type}`);
    }
    const create = await tableCreator(runner);
    await create(
      'directory_runs',
      `id bigint NOT NULL PRIMARY KEY, startedAt bigint NOT NULL, updatedAt bigint NOT NULL, actorId bigint,
       startedBy varchar(16) NOT NULL, dryRun boolean NOT NULL, forced boolean NOT NULL, status varchar(16) NOT NULL,
       entriesRead bigint NOT NULL, revision bigint, message text, summary mediumtext`,
    );
    await create(
      'directory_findings',
      `runId bigint NOT NULL, position int NOT NULL, action varchar(16) NOT NULL, entity varchar(16) NOT NULL,
       \`key\` varchar(255), dn text, message text, PRIMARY KEY (runId, position),
       FOREIGN KEY (runId) REFERENCES directory_runs (id) ON DELETE CASCADE`,
    );
  }
}

import { randomUUID } from 'node:crypto';
import type { QueryRunner } from 'typeorm';
import { ForwardMigration, tableCreator, type CreateTable } from './ddl';

const KEY = 'varchar(255) NOT NULL';
const ID = 'bigint NOT NULL';
const DESCRIBED = `\`key\` ${KEY}, name varchar(255), description text`;
const VALIDITY = 'validFrom bigint, validUntil bigint';

/** The policy, its change log and API keys. Times are milliseconds since the epoch. */
export class Policy1797811200000 extends ForwardMigration {
  readonly name = 'Policy1797811200000';

  async up(runner: QueryRunner): Promise<void> {
    const create = await tableCreator(runner);
    await createCatalogue(create);
    await createHolders(create);
    await createLog(create);
    await create(
      'api_keys',
      `id varchar(36) NOT NULL PRIMARY KEY, userId ${ID}, name ${KEY}, hash varchar(64) NOT NULL UNIQUE,
       createdAt bigint NOT NULL, expiresAt bigint, lastUsedAt bigint,
       FOREIGN KEY (userId) REFERENCES users (id) ON DELETE CASCADE`,
      ['userId'],
    );
    await runner.query(
      `INSERT INTO write_head (id, format, revision, commitId, nextId, credentialEpoch, leaseMs)
       SELECT 1, 1, 0, ?, 1, 0, 20 FROM (SELECT 1) AS one WHERE NOT EXISTS (SELECT 1 FROM write_head)`,
      [randomUUID()],
    );
  }
}

async function createCatalogue(create: CreateTable): Promise<void> {
  await create(
    'dimensions',
    `${DESCRIBED}, type varchar(16) NOT NULL, ignoreCase boolean NOT NULL, userAttribute boolean NOT NULL,
     PRIMARY KEY (\`key\`)`,
  );
  await create(
    'dimension_values',
    `dimension ${KEY}, ${DESCRIBED}, PRIMARY KEY (dimension, \`key\`),
     FOREIGN KEY (dimension) REFERENCES dimensions (\`key\`)`,
  );
  await create(
    'value_parents',
    `dimension ${KEY}, child ${KEY}, parent ${KEY}, PRIMARY KEY (dimension, child),
     FOREIGN KEY (dimension, child) REFERENCES dimension_values (dimension, \`key\`),
     FOREIGN KEY (dimension, parent) REFERENCES dimension_values (dimension, \`key\`)`,
    ['dimension, parent'],
  );
  await create(
    'value_facts',
    `dimension ${KEY}, subject ${KEY}, about ${KEY}, json text NOT NULL, PRIMARY KEY (dimension, subject, about),
     FOREIGN KEY (dimension, subject) REFERENCES dimension_values (dimension, \`key\`),
     FOREIGN KEY (about) REFERENCES dimensions (\`key\`)`,
    ['about'],
  );
  await create('areas', `id ${ID} PRIMARY KEY, ${DESCRIBED}, UNIQUE (\`key\`)`);
  await create(
    'functions',
    `id ${ID} PRIMARY KEY, areaId ${ID}, ${DESCRIBED}, UNIQUE (\`key\`), FOREIGN KEY (areaId) REFERENCES areas (id)`,
    ['areaId'],
  );
  await create(
    'function_dimensions',
    `functionId ${ID}, dimension ${KEY}, PRIMARY KEY (functionId, dimension),
     FOREIGN KEY (functionId) REFERENCES functions (id), FOREIGN KEY (dimension) REFERENCES dimensions (\`key\`)`,
    ['dimension'],
  );
  await create(
    'roles',
    `id ${ID} PRIMARY KEY, functionId ${ID}, ${DESCRIBED}, UNIQUE (\`key\`),
     FOREIGN KEY (functionId) REFERENCES functions (id)`,
    ['functionId'],
  );
}

async function createHolders(create: CreateTable): Promise<void> {
  const isHolder = 'FOREIGN KEY (id) REFERENCES holders (id)';
  await create('holders', `id ${ID} PRIMARY KEY, type varchar(16) NOT NULL`);
  await create(
    'profiles',
    `id ${ID} PRIMARY KEY, ${DESCRIBED}, type varchar(16) NOT NULL, UNIQUE (\`key\`), ${isHolder}`,
  );
  await create(
    'groups',
    `id ${ID} PRIMARY KEY, ${DESCRIBED}, \`system\` boolean NOT NULL, UNIQUE (\`key\`), ${isHolder}`,
  );
  await create(
    'users',
    `id ${ID} PRIMARY KEY, login ${KEY}, name varchar(255), email varchar(255), taxCode varchar(255), description text,
     blocked boolean NOT NULL, service boolean NOT NULL, deleted boolean NOT NULL, source varchar(16) NOT NULL,
     ${VALIDITY}, ${isHolder}`,
  );
  await create(
    'user_logins',
    `folded ${KEY} PRIMARY KEY, userId ${ID}, former boolean NOT NULL, FOREIGN KEY (userId) REFERENCES users (id)`,
    ['userId'],
  );
  await create(
    'user_attributes',
    `userId ${ID}, dimension ${KEY}, json text NOT NULL, PRIMARY KEY (userId, dimension),
     FOREIGN KEY (userId) REFERENCES users (id), FOREIGN KEY (dimension) REFERENCES dimensions (\`key\`)`,
    ['dimension'],
  );
  await create(
    'rights',
    `holderId ${ID}, roleId ${ID}, kind varchar(16) NOT NULL, effect varchar(16) NOT NULL, rule mediumtext, ${VALIDITY},
     PRIMARY KEY (holderId, roleId, kind, effect),
     FOREIGN KEY (holderId) REFERENCES holders (id), FOREIGN KEY (roleId) REFERENCES roles (id)`,
    ['roleId'],
  );
  await create(
    'links',
    `fromId ${ID}, toId ${ID}, rule mediumtext, ${VALIDITY}, PRIMARY KEY (fromId, toId),
     FOREIGN KEY (fromId) REFERENCES holders (id), FOREIGN KEY (toId) REFERENCES holders (id)`,
    ['toId'],
  );
}

async function createLog(create: CreateTable): Promise<void> {
  await create(
    'write_head',
    `id int NOT NULL PRIMARY KEY, format int NOT NULL, revision bigint NOT NULL, commitId varchar(36) NOT NULL,
     nextId bigint NOT NULL, credentialEpoch bigint NOT NULL, leaseMs int NOT NULL`,
  );
  // The log refers to no other table, since it outlives what it speaks of.
  await create(
    'changes',
    `revision bigint NOT NULL PRIMARY KEY, commitId varchar(36) NOT NULL, time bigint NOT NULL, actorId bigint,
     entryPoint varchar(32) NOT NULL, reason text, reverts bigint, size int NOT NULL`,
    ['actorId', 'time'],
  );
  await create(
    'change_records',
    `revision bigint NOT NULL, position int NOT NULL, entity varchar(16) NOT NULL, subject ${KEY}, target varchar(255),
     jsonBefore mediumtext, jsonAfter mediumtext, PRIMARY KEY (revision, position),
     FOREIGN KEY (revision) REFERENCES changes (revision)`,
    ['subject', 'target'],
  );
}

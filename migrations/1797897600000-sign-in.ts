import type { QueryRunner } from 'typeorm';
import { ForwardMigration, tableCreator } from './ddl';

const OF_A_USER = 'FOREIGN KEY (userId) REFERENCES users (id) ON DELETE CASCADE';

/** Settings, passwords, sessions and the login log. */
export class SignIn1797897600000 extends ForwardMigration {
  readonly name = 'SignIn1797897600000';

  async up(runner: QueryRunner): Promise<void> {
    const create = await tableCreator(runner);
    await create('settings', '`key` varchar(64) NOT NULL PRIMARY KEY, json mediumtext NOT NULL');
    await create(
      'accounts',
      `userId bigint NOT NULL PRIMARY KEY, passwordHash varchar(255), passwordSetAt bigint,
       mustChangePassword boolean NOT NULL, pastPasswordHashes text NOT NULL, failures int NOT NULL, lockedUntil bigint,
       lastSignInAt bigint, renewedAt bigint, signOnIssuer text, signOnSubject text, signOnHash varchar(64) UNIQUE,
       ${OF_A_USER}`,
    );
    await create(
      'sessions',
      `id varchar(36) NOT NULL PRIMARY KEY, userId bigint NOT NULL, hash varchar(64) NOT NULL UNIQUE,
       mustChangePassword boolean NOT NULL, createdAt bigint NOT NULL, expiresAt bigint NOT NULL, idleMs bigint NOT NULL,
       lastUsedAt bigint NOT NULL, address varchar(64) NOT NULL, userAgent varchar(255), ${OF_A_USER}`,
      ['userId', 'expiresAt'],
    );
    // Like the change log, it outlives what it speaks of.
    await create(
      'logins',
      `id varchar(40) NOT NULL PRIMARY KEY, time bigint NOT NULL, event varchar(32) NOT NULL, login varchar(255) NOT NULL,
       folded varchar(255) NOT NULL, userId bigint, actorId bigint, method varchar(16) NOT NULL, cause varchar(32),
       address varchar(64), userAgent varchar(255)`,
      ['time', 'userId, id', 'folded, id'],
    );
  }
}

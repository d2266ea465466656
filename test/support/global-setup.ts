import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startMariaDb } from './mariadb';
import { canRunSamba, findBinary } from './processes';
import { SHARED_DATA } from './shared-data';

export default async function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'varco-test-'));
  const mariadb = await startMariaDb(folder, ['--innodb-flush-log-at-trx-commit=2']);
  globalThis.testServers = [mariadb].filter(Boolean);
  process.env.TEST_FOLDER = folder;
  process.env.TEST_MARIADB_URL = mariadb?.url ?? '';
  process.env.TEST_MISSING = [
    !mariadb && 'MariaDB (the package mariadb-server)',
    !findBinary('slapd') && 'OpenLDAP (the package slapd)',
    !findBinary('chromium') && 'Chromium (the package chromium)',
    !canRunSamba() && "Samba's domain controller (the package samba-ad-dc, run as root)",
    !SHARED_DATA && 'the public data sets',
  ]
    .filter(Boolean)
    .join('; ');
}

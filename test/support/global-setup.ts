import { existsSync, mkdtempSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HAS_MARIADB } from './mariadb';
import { canRunSamba, findBinary } from './processes';
import { SHARED_DATA } from './shared-data';
import { offerMariaDb } from './shared-mariadb';

const IN_MEMORY = '/dev/shm';

/** The databases spend much of their time on flushing, and no test cuts the power. */
function scratchFolder() {
  const { bavail, bsize } = existsSync(IN_MEMORY) ? statfsSync(IN_MEMORY) : { bavail: 0, bsize: 0 };
  return bavail * bsize > 8 * 2 ** 30 && !process.env.FAULTS ? IN_MEMORY : tmpdir();
}

export default async function setUp() {
  process.env.TEST_FOLDER = mkdtempSync(join(scratchFolder(), 'varco-test-'));
  // For the workers, which otherwise spend a good part of their time collecting young garbage.
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --max-semi-space-size=64`;
  globalThis.stopMariaDb = await offerMariaDb(process.env.TEST_FOLDER);
  process.env.TEST_MISSING = [
    !HAS_MARIADB && 'MariaDB (the package mariadb-server)',
    !findBinary('slapd') && 'OpenLDAP (the package slapd)',
    !findBinary('chromium') && 'Chromium (the package chromium)',
    !findBinary('nginx') && 'nginx (the package nginx-light)',
    !findBinary('caddy') && 'Caddy (the package caddy)',
    !findBinary('traefik') && "Traefik (conda-forge's package traefik, on the PATH)",
    !canRunSamba() && "Samba's domain controller (the package samba-ad-dc, run as root)",
    !SHARED_DATA && 'the public data sets (the folder ../shared)',
  ]
    .filter(Boolean)
    .join('; ');
}

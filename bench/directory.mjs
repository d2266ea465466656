import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { file, folder, freePort, start } from './harness.mjs';

const BASE = 'dc=example,dc=org';
const GROUP_SIZE = 100;
const entry = (dn, ...lines) => [`dn: ${dn}`, ...lines, '\n'].join('\n');

/** A private OpenLDAP with that many people, each in one group. Gives the variables that lead Varco to it. */
export async function startDirectory(count) {
  const dnOf = (index) => `uid=person${index},${BASE}`;
  const people = Array.from({ length: count }, (_, index) =>
    entry(
      dnOf(index),
      'objectClass: inetOrgPerson',
      `uid: person${index}`,
      `cn: Person ${index}`,
      'sn: Person',
      `mail: person${index}@example.org`,
    ),
  );
  const groups = Array.from({ length: count / GROUP_SIZE }, (_, index) => {
    const members = Array.from({ length: GROUP_SIZE }, (_, at) => `member: ${dnOf(index * GROUP_SIZE + at)}`);
    return entry(`cn=team${index},${BASE}`, 'objectClass: groupOfNames', `cn: team${index}`, ...members);
  });
  mkdirSync(join(folder, 'ldap'));
  const config = file(
    'slapd.conf',
    [
      ...['core', 'cosine', 'inetorgperson'].map((name) => `include /etc/ldap/schema/${name}.schema`),
      ...['modulepath /usr/lib/ldap', 'moduleload back_mdb', 'sizelimit size.soft=500 size.prtotal=unlimited'],
      ...['database mdb', `suffix "${BASE}"`, `directory ${join(folder, 'ldap')}`, 'maxsize 1000000000', ''],
    ].join('\n'),
  );
  const input = [entry(BASE, 'objectClass: domain', 'dc: example'), ...people, ...groups].join('');
  execFileSync('/usr/sbin/slapadd', ['-q', '-f', config], { input });

  const port = await freePort();
  const url = `ldap://127.0.0.1:${port}`;
  const isListening = () => {
    const socket = connect(port, '127.0.0.1');
    return once(socket, 'connect').then(
      () => socket.destroy(),
      () => false,
    );
  };
  const { stop } = await start(['/usr/sbin/slapd', '-f', config, '-h', url, '-d', '0'], isListening);
  return { stop, environment: { VARCO_LDAP_URL: url, VARCO_LDAP_BASE_DN: BASE } };
}

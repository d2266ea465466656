import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readConfig } from '../../src/runtime/config';
import { VARIABLES } from '../../src/runtime/variables';
import { newFolder } from '../support/databases';

it('has defaults that do not depend on the machine', () => {
  expect(readConfig({ TZ: 'Asia/Tokyo', VARCO_HOST: '' })).toMatchObject({
    databaseUrl: 'sqlite:./varco.db',
    host: '127.0.0.1',
    port: 4000,
    timeZone: 'UTC',
  });
});

it('reports every bad variable at once', () => {
  expect(() => readConfig({ VARCO_PORT: '80a', VARCO_TIME_ZONE: 'Rome' })).toThrow(
    'VARCO_PORT must be a whole number from 0 to 65535, not "80a".\n' +
      'VARCO_TIME_ZONE must be a time zone such as Europe/Rome, not "Rome".',
  );
});

it('reads a secret from a file, without its line end', () => {
  const file = join(newFolder(), 'secret');
  writeFileSync(file, 'sqlite:other.db\r\n');
  expect(readConfig({ VARCO_DATABASE_URL_FILE: file }).databaseUrl).toBe('sqlite:other.db');
  expect(() => readConfig({ VARCO_DATABASE_URL_FILE: file, VARCO_DATABASE_URL: 'sqlite:a' })).toThrow('not both');
  expect(() => readConfig({ VARCO_DATABASE_URL_FILE: `${file}.absent` })).toThrow('cannot be read');
});

it.each(['varco', 'varco-db', 'varco-database', 'varco-ldap', 'varco-gateway', 'varco-oidc', 'varco-service'])(
  'is not moved by what Kubernetes sets for a service named %s',
  (service) => {
    for (const host of ['10.0.0.1', '[fd00::1]']) {
      const address = `tcp://${host}:80`;
      const set = {
        SERVICE_HOST: host,
        SERVICE_PORT: '80',
        PORT: address,
        PORT_80_TCP: address,
        PORT_80_TCP_PORT: '80',
      };
      const prefix = service.toUpperCase().replaceAll('-', '_');
      const environment = Object.fromEntries(Object.entries(set).map(([name, value]) => [`${prefix}_${name}`, value]));
      expect(readConfig(environment)).toEqual(readConfig({}));
    }
  },
);

it('has no other name that Kubernetes could set, and no other port that it passes over', () => {
  const names = Object.values(VARIABLES).map(({ name }) => name);
  expect(names.filter((name) => /_SERVICE_HOST$|_PORT(_|$)/.test(name))).toEqual(['VARCO_PORT']);
  for (const port of ['tcp://', 'http://10.0.0.1:4000', ':4000'])
    expect(() => readConfig({ VARCO_PORT: port })).toThrow('VARCO_PORT must be');
});

import { join } from 'node:path';
import { newCertificate } from '../support/certificates';
import { newDatabase } from '../support/databases';
import { openNode } from '../support/nodes';
import { freePort } from '../support/processes';
import { databaseOn, ownMariaDb, rowsOf, withMariaDb } from './servers';

withMariaDb('VARCO_DATABASE_CA_FILE', () => {
  const open = (url, { cert }, host = 'localhost') =>
    openNode({ url: url.replace('127.0.0.1', host), environment: { VARCO_DATABASE_CA_FILE: cert } });
  const serverWith = async ({ cert, key }) => databaseOn(await ownMariaDb([`--ssl-cert=${cert}`, `--ssl-key=${key}`]));

  it("accepts only the authority's certificate, and never plain text", async () => {
    const own = newCertificate('DNS:localhost');
    const url = await serverWith(own);
    expect((await open(url, own)).replica.status.revision).toBe(1);
    await expect(open(url, own, '127.0.0.1')).rejects.toThrow('needs the host name');
    await expect(open(url, newCertificate())).rejects.toThrow(/self.signed/);
    await expect(open(await newDatabase('MariaDB'), own)).rejects.toThrow('does not support secure connection');
  });

  it('refuses a certificate for another host', async () => {
    const other = newCertificate('DNS:db.example.org');
    await expect(open(await serverWith(other), other)).rejects.toThrow('altnames');
  });
});

it('VARCO_DATABASE_PUBLIC_KEY_FILE must hold a key, even if the server does not ask for it yet', async () => {
  const url = `mysql://varco@127.0.0.1:${await freePort()}/varco`;
  await expect(openNode({ url, environment: { VARCO_DATABASE_PUBLIC_KEY_FILE: __filename } })).rejects.toThrow(
    'VARCO_DATABASE_PUBLIC_KEY_FILE holds no public key',
  );
});

// MariaDB has no such way of signing in.
if (process.env.TEST_MYSQLD)
  it("without TLS, MySQL is sent a password on loopback or under the server's known key, and not otherwise", async () => {
    const server = await ownMariaDb();
    const url = await databaseOn(server);
    await rowsOf(url, "CREATE USER varco IDENTIFIED BY 'a-password'");
    await rowsOf(url, 'GRANT ALL ON *.* TO varco');
    async function open(host, environment?) {
      await rowsOf(url, 'FLUSH PRIVILEGES'); // or else it remembers the password, and asks for no key
      const varco = await openNode({ url: url.replace('root@127.0.0.1', `varco:a-password@${host}`), environment });
      return varco.replica.status.revision;
    }
    const elsewhere = '127.1'; // reaches loopback, in a spelling that Varco takes for another machine
    const withKey = { VARCO_DATABASE_PUBLIC_KEY_FILE: join(server.folder, 'mariadb/public_key.pem') };

    await expect(open(elsewhere)).rejects.toThrow('Set VARCO_DATABASE_CA_FILE or VARCO_DATABASE_PUBLIC_KEY_FILE');
    expect([await open(elsewhere, withKey), await open('127.0.0.1')]).toEqual([1, 1]);
  });

import { newCertificate } from '../support/certificates';
import { newDatabase } from '../support/databases';
import { openNode } from '../support/nodes';
import { databaseOn, ownMariaDb, withMariaDb } from './servers';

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

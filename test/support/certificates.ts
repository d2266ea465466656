import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { newFolder } from './databases';

/** The paths of a self-signed certificate and of its key. */
export function newCertificate(name = 'IP:127.0.0.1') {
  const folder = newFolder();
  const [key, cert] = ['key.pem', 'cert.pem'].map((file) => join(folder, file));
  const subject = ['-subj', '/CN=test', '-addext', `subjectAltName=${name}`];
  execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', cert, ...subject], {
    stdio: 'ignore',
  });
  return { key, cert };
}

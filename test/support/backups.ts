import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { INSTALLED } from './mariadb';

// Backups as docs/operations.md describes them: SQLite's own backup, and a dump.

async function copySqlite(from, to) {
  const source = new Sqlite(from);
  await source.backup(to);
  source.close();
}

function runClient(binary, url, args, input?) {
  const { hostname, port, username, pathname } = new URL(url);
  const place = ['--no-defaults', `-h${hostname}`, `-P${port}`, `-u${username}`, pathname.slice(1)];
  return execFileSync(binary, [...place, ...args], { input });
}

const pathOf = (url) => /^sqlite:(.*)/.exec(url)?.[1];

/** The dumps that releases left are MariaDB's, and MySQL has another name for their collation. */
const readDump = (file) => readFileSync(file, 'utf8').replaceAll('utf8mb4_nopad_bin', INSTALLED.exactCollation);

export const backUp = async (url, file) =>
  pathOf(url)
    ? copySqlite(pathOf(url), file)
    : writeFileSync(file, runClient(INSTALLED.dumper, url, ['--single-transaction', '--skip-comments']));

export const restore = async (url, file) =>
  pathOf(url) ? copySqlite(file, pathOf(url)) : runClient(INSTALLED.client, url, [], readDump(file));

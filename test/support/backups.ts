import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { findBinary } from './processes';

// Backups as docs/operations.md describes them: SQLite's own backup, and a dump.

async function copySqlite(from, to) {
  const source = new Sqlite(from);
  await source.backup(to);
  source.close();
}

function runClient(name, url, args, input?) {
  const { hostname, port, username, pathname } = new URL(url);
  const place = ['--no-defaults', `-h${hostname}`, `-P${port}`, `-u${username}`, pathname.slice(1)];
  return execFileSync(findBinary(name), [...place, ...args], { input });
}

const pathOf = (url) => /^sqlite:(.*)/.exec(url)?.[1];

export const backUp = async (url, file) =>
  pathOf(url)
    ? copySqlite(pathOf(url), file)
    : writeFileSync(file, runClient('mariadb-dump', url, ['--single-transaction', '--skip-comments']));

export const restore = async (url, file) =>
  pathOf(url) ? copySqlite(file, pathOf(url)) : runClient('mariadb', url, [], readFileSync(file));

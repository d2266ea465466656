import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { newDatabase } from '../support/databases';
import { until } from '../support/processes';
import { databaseOn, faculty, ownMariaDb, repeats, rowsOf, withMariaDb } from './servers';

const USERS = 3000;
const IMPORT = 'mutation($file: String!) { usersImport(input: { file: $file }) { changed } }';
const sheetOf = (round) =>
  Buffer.from(
    ['login,groups', ...Array.from({ length: USERS }, (_, index) => `r${round}-${index},closers`)].join('\n'),
  ).toString('base64');

function onSqlite(url) {
  const use = (work) => {
    const database = new Sqlite(url.slice('sqlite:'.length), { timeout: 0 });
    try {
      return work(database);
    } finally {
      database.close();
    }
  };
  const isWriting = () => {
    try {
      return use((database) => !database.exec('BEGIN IMMEDIATE; ROLLBACK'));
    } catch {
      return true;
    }
  };
  return { rows: (sql) => use((database) => database.prepare(sql).all()), isWriting };
}

const onMariaDb = (url) => ({
  rows: (sql) => rowsOf(url, sql),
  isWriting: () =>
    rowsOf(url, 'SELECT 1 FROM write_head FOR UPDATE NOWAIT').then(
      () => false,
      () => true,
    ),
});

/** Kills something at points spread over a large write's transaction, and at last right after its acknowledgement. */
async function crashRepeatedly(url, { rows, isWriting }, crash) {
  const { gateway } = await faculty(url);
  let node = await gateway();
  const outcomes = [];
  const kills = repeats(2, 20);
  let transactionMs;
  // Round 0 is left alone, to learn how long the transaction takes.
  for (let round = 0, inTime = 0, isLast = false; !isLast; round++) {
    isLast = inTime === kills;
    await node.ask('{ revision }');
    await until(async () => expect(await isWriting()).toBe(false));
    let isOver = false;
    const writing = node.ask
      .reply(IMPORT, { file: sheetOf(round) })
      .catch(() => ({}))
      .finally(() => (isOver = true));
    while (!isOver && !(await isWriting())) await sleep(2);
    const begun = performance.now();
    await (round === 0 || isLast ? writing : sleep((transactionMs * inTime) / kills));
    transactionMs ??= performance.now() - begun;
    if (round > 0) node = (await crash(node, gateway)) ?? node;
    const isAcknowledged = (await writing).data?.usersImport.changed === 2 * USERS;

    const [stored] = await rows(`SELECT (SELECT count(*) FROM users WHERE login LIKE 'r${round}-%') AS users,
      (SELECT count(*) FROM links JOIN users ON id = fromId WHERE login LIKE 'r${round}-%') AS links,
      (SELECT count(*) FROM change_records WHERE entity = 'user' AND target LIKE 'r${round}-%') AS logged,
      (SELECT revision FROM write_head) - (SELECT count(*) FROM changes) AS gaps`);
    const count = isAcknowledged || stored.users > 0 ? USERS : 0;
    expect(stored).toEqual({ users: count, links: count, logged: count, gaps: 0 });
    const { users } = await until(() =>
      node.ask(`{ users(where: { login: "r${round}-*", inGroup: "closers" }) { totalCount } }`),
    );
    expect(users.totalCount).toBe(count);
    if (round === 0) continue;
    outcomes.push(isAcknowledged ? 'acknowledged' : count > 0 ? 'all' : 'none');
    // A kill that came too late does not count, and the next comes sooner.
    if (isAcknowledged) transactionMs *= 0.8;
    else inTime++;
  }
  expect(outcomes).toEqual(expect.arrayContaining(['none', 'acknowledged']));
  if (repeats(false, true)) console.log(outcomes.join(' '));
}

const killGateway = async (node, gateway) => (await node.stop('SIGKILL'), gateway());

describe('kill -9 during a large write leaves all of it or none, and all that was acknowledged', () => {
  it('of a gateway on SQLite', async () => {
    const url = await newDatabase();
    await crashRepeatedly(url, onSqlite(url), killGateway);
  });

  withMariaDb('on MariaDB', () => {
    it('of a gateway', async () => {
      const url = await newDatabase('MariaDB');
      await crashRepeatedly(url, onMariaDb(url), killGateway);
    });

    it('of the database', async () => {
      const server = await ownMariaDb();
      const url = await databaseOn(server);
      await crashRepeatedly(url, onMariaDb(url), async () => void (await server.stop(), await server.start()));
    });
  });
});

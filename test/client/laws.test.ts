import fc from 'fast-check';
import { DataSource } from 'typeorm';
import { createClient } from '../../src/client';
import { readAddress } from '../../src/store/address';
import { anyPolicy, forAll, Tally } from '../engine/laws';
import { contexts, DIMENSIONS, EDGES, LOGINS, ROLES } from '../reference';
import { newDatabase, onBothDatabases } from '../support/databases';
import { FACULTY } from '../support/faculty';
import { keyFor, serve } from '../support/gateway';
import { INSTALLED } from '../support/mariadb';
import { closeAtEnd } from '../support/nodes';

const KEYS = Object.keys(DIMENSIONS);
const many = (count) => fc.array(contexts(), { minLength: count, maxLength: count });

async function clientOn(policy) {
  const users = [...policy.users, { login: 'asker', profiles: ['varco.service'] }];
  const { url, varco } = await serve({ policy: { ...policy, users }, clock: () => Date.parse(EDGES[1]) });
  return createClient({ url, token: await keyFor(varco, 'asker'), timeoutMs: 30_000 });
}

it('permissions in the browser agree with the gateway, trees and facts included', async () => {
  const tally = new Tally();
  await forAll(30, [anyPolicy, many(40)], async (policy, given) => {
    const client = await clientOn(policy);
    const questions = ROLES.flatMap((role) => given.map((context) => [role, context]));
    for (const subject of LOGINS.map((login) => client.forUser(login))) {
      const permissions = await subject.permissions();
      const answers = await Promise.all(questions.map(([role, context]) => subject.can(role, context)));
      expect(questions.filter(([role, context], index) => permissions.can(role, context) !== answers[index])).toEqual(
        [],
      );
      for (const [index, [role, context]] of questions.entries()) {
        if (permissions.canSomewhere(role) && !permissions.can(role)) tally.note(`conditional ${answers[index]}`);
        tally.note(
          'by a fact',
          answers[index] && !permissions.can(role, { ...context, project: null }) && context.project,
        );
      }
    }
  });
  expect(tally.rarerThan(20, ['conditional true', 'conditional false', 'by a fact'])).toEqual([]);
});

async function tableOn(dialect, collation = `COLLATE ${INSTALLED.exactCollation}`) {
  const options =
    dialect === 'SQLite'
      ? { type: 'better-sqlite3', database: ':memory:' }
      : { type: 'mysql', ...readAddress(await newDatabase(dialect)), charset: 'utf8mb4' };
  const source = await new DataSource(options).initialize();
  closeAtEnd(() => source.destroy());
  const text = `varchar(40) ${dialect === 'SQLite' ? '' : `CHARACTER SET utf8mb4 ${collation}`}`;
  await source.query(
    `CREATE TABLE t (id int, unit ${text}, year double, day date, urgent boolean, owner ${text}, project ${text})`,
  );
  async function fill(rows) {
    await source.query('DELETE FROM t');
    for (const [id, row] of rows.entries())
      await source.query('INSERT INTO t VALUES (?, ?, ?, ?, ?, ?, ?)', [id, ...KEYS.map((key) => row[key] ?? null)]);
  }
  async function select(filter, columns = Object.fromEntries(KEYS.map((key) => [key, `t.${key}`]))) {
    const { sql, values } = filter.toSql(columns);
    const plain = await source.query(`SELECT id FROM t WHERE ${sql} ORDER BY id`, values);
    expect(
      await source
        .createQueryBuilder()
        .select('t.id', 'id')
        .from('t', 't')
        .where('1 = 1')
        .andWhere(...filter.toWhere(columns))
        .orderBy('id')
        .getRawMany(),
    ).toEqual(plain);
    return plain.map(({ id }) => id);
  }
  return { fill, select };
}

onBothDatabases('a list filter', (dialect) => {
  it('selects exactly the rows that check allows, with NULLs, unlisted units and not', async () => {
    const [table, tally] = [await tableOn(dialect), new Tally()];
    await forAll(25, [anyPolicy, many(60)], async (policy, rows) => {
      const client = await clientOn(
        JSON.parse(JSON.stringify(policy, (key, value) => (key === 'facts' ? undefined : value))),
      );
      await table.fill(rows);
      for (const [subject, role] of LOGINS.flatMap((login) => ROLES.map((role) => [client.forUser(login), role]))) {
        const [filter, ...answers] = await Promise.all([
          subject.filter(role),
          ...rows.map((row) => subject.can(role, row)),
        ]);
        expect([filter.scope, await table.select(filter)]).toEqual([
          filter.scope,
          [...rows.keys()].filter((id) => answers[id]),
        ]);
        for (const word of ['"not"', '"unit"', 'ignoreCase'])
          tally.note(word, answers.includes(true) && JSON.stringify(filter.scope).includes(word));
      }
    });
    expect(tally.rarerThan(2, ['"not"', '"unit"', 'ignoreCase'])).toEqual([]);
  });

  it('lets in too much only under a case-blind collation, and needs a column for each dimension', async () => {
    const { url, varco } = await serve({ policy: FACULTY });
    const filter = await createClient({ url, token: await keyFor(varco, 'clerk') }).filter('invoice.read');
    const table = await tableOn(dialect, 'COLLATE utf8mb4_general_ci');
    await table.fill([{ unit: 'PHYS' }, { unit: 'phys' }]);
    const [blind, exact] =
      dialect === 'SQLite' ? ['unit COLLATE NOCASE', 'unit'] : ['unit', `unit COLLATE ${INSTALLED.exactCollation}`];
    expect([await table.select(filter, { orgUnit: blind }), await table.select(filter, { orgUnit: exact })]).toEqual([
      [0, 1],
      [0],
    ]);
    expect(() => filter.toSql({ fiscalYear: 'year' })).toThrow('depends on "orgUnit"');
  });
});

import { call } from '../support/changes';
import { onBothDatabases } from '../support/databases';
import { allNodes, clientOf } from '../support/gateway';
import { campus, DAY, PASSWORD, run } from './campus';

onBothDatabases('the login log', (dialect) => {
  let place;
  const TODAY = { since: '2026-01-11' };
  beforeAll(async () => {
    const users = [{ login: 'head', rights: [{ role: 'varco.logins.read', rule: 'orgUnit within "SCI"' }] }];
    place = await campus({ users }, { dialect, environment: { VARCO_TIME_ZONE: 'Europe/Rome' } });
    await Promise.all(['head', 'closer'].map((login) => place.as(login)('{ revision }')));
    place.time.now = Date.parse('2026-01-11T22:30:00Z');
    const { token } = await place.signIn('Clerk', PASSWORD, place.url, { 'user-agent': 'Browser/1' });
    await place.signIn('lawyer', 'x');
    place.time.now += 40 * 60_000;
    await run(clientOf(place.url, token), 'logout', {});
    await place.signIn('100%_\u0000\ud800'.toWellFormed() + 'é'.repeat(300), 'x');
    await place.who('varco_key_unknown');
  });

  it('has each attempt and logout, newest first', async () => {
    const entries = await place.log(TODAY, 'time event login method succeeded cause address userAgent');
    expect(entries.map(({ event, method, cause }) => [event, method, cause])).toEqual([
      ['SIGN_IN', 'API_KEY', 'BAD_CREDENTIAL'],
      ['SIGN_IN', 'PASSWORD', 'UNKNOWN_USER'],
      ['SIGN_OUT', 'SESSION', null],
      ['SIGN_IN', 'PASSWORD', 'NO_PASSWORD'],
      ['SIGN_IN', 'PASSWORD', null],
    ]);
    expect(entries[4]).toMatchObject({
      time: '2026-01-11T22:30:00Z',
      login: 'Clerk',
      succeeded: true,
      address: '127.0.0.1',
      userAgent: 'Browser/1',
    });
    expect(entries[1].login).toHaveLength(255);
  });

  it.each([
    [{ user: 'CLERK' }, 2],
    [{ login: 'cl*' }, 2],
    [{ login: '100%_*' }, 1],
    [{ login: '%' }, 0],
    [{ login: 'cler_' }, 0],
    [{ succeeded: false, method: 'PASSWORD' }, 2],
    [{ event: 'SIGN_OUT' }, 1],
    [{ until: '2026-01-11' }, 2],
    [{ address: '192.0.2.1' }, 0],
  ])('searched by %j has %i', async (where, count) => {
    const { logins } = await place.ask(
      `{ ${call('logins', { where: { ...TODAY, ...where } }, 'totalCount nodes { id }')} }`,
    );
    expect([logins.totalCount, logins.nodes.length]).toEqual([count, count]);
  });

  it('pages', async () => {
    const query =
      'query($after: String) { logins(first: 2, after: $after) { nodes { id } pageInfo { hasNextPage endCursor } } }';
    expect(await allNodes(place.ask, query, (data) => data.logins)).toEqual(await place.log({}, 'id'));
  });

  it("counts by the days of the gateway's time zone", async () => {
    expect(
      (await place.ask('{ loginTotals(per: DAY, where: { since: "2026-01-11" }) { start successes failures } }'))
        .loginTotals,
    ).toEqual([
      { start: '2026-01-10T23:00:00Z', successes: 1, failures: 1 },
      { start: '2026-01-11T23:00:00Z', successes: 1, failures: 2 },
    ]);
  });

  it("shows a department's reader that department, and others only their own", async () => {
    const query =
      '{ logins(where: { since: "2026-01-11" }) { totalCount nodes { login } } loginTotals(per: HOUR, where: { since: "2026-01-11" }) { failures } }';
    expect(await place.as('head')(query)).toEqual({
      logins: { totalCount: 2, nodes: [{ login: 'clerk' }, { login: 'Clerk' }] },
      loginTotals: [{ failures: 0 }, { failures: 0 }],
    });
    expect(await place.log({}, 'login event', place.as('closer'))).toEqual([
      { login: 'closer', event: 'KEY_CREATION' },
    ]);
    expect(await place.log({ user: 'clerk' }, 'id', place.as('closer'))).toEqual([]);
  });

  it('names the administrator who reset a password, to those who may see them', async () => {
    expect(await place.log({ event: 'PASSWORD_RESET' }, 'login actor')).toEqual([{ login: 'clerk', actor: 'root' }]);
    expect(await place.log({ event: 'PASSWORD_RESET' }, 'actor address', place.as('head'))).toEqual([
      { actor: null, address: null },
    ]);
  });

  it('keeps entries for as long as it is set to, and no longer', async () => {
    await place.set({ logRetentionMonths: 6 });
    place.time.now = Date.parse('2026-07-10T09:00:00Z') + DAY;
    await place.varco.accounts.sweep();
    expect(await place.log()).toEqual(await place.log(TODAY));
    expect(await place.log()).toHaveLength(5);
  });
});

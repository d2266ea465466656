import { clientOf } from '../support/gateway';
import { isAllowed, repeats, setAllowed } from './servers';

/** What gateways on one database owe each other, whatever that database is. */
export function gatewaysAgree(gatewaysOf) {
  it('give no stale answer after a grant or a revocation on another', async () => {
    const gateways = gatewaysOf();
    // A node that is asked all the time holds the freshest lease that there can be.
    let isBusy = true;
    const traffic = gateways.map(async (gateway) => {
      while (isBusy) await isAllowed(gateway);
    });
    try {
      for (let step = 0; step < 2 * repeats(25, 1000); step++) {
        const allowed = step % 2 === 0;
        await setAllowed(gateways[step % 3], allowed);
        expect([step, await Promise.all(gateways.map(isAllowed))]).toEqual([step, [allowed, allowed, allowed]]);
      }
    } finally {
      isBusy = false;
      await Promise.all(traffic);
    }
  });

  it('all succeed with writes that conflict, each at a revision of its own', async () => {
    const gateways = gatewaysOf();
    const CREATE = 'mutation($login: String!) { userCreate(input: { login: $login }) { revision changed } }';
    const writes = Array.from({ length: repeats(45, 300) }, (_, index) =>
      gateways[index % 3].ask(CREATE, { login: `rival${index}` }),
    );
    const results = (await Promise.all(writes)).map(({ userCreate }) => userCreate);
    expect(new Set(results.map(({ revision }) => revision)).size).toBe(results.length);
    for (const { ask } of gateways)
      expect((await ask('{ users(where: { login: "rival*" }) { totalCount } }')).users.totalCount).toBe(results.length);
  });

  it('end a revoked key everywhere at once', async () => {
    const gateways = gatewaysOf();
    const { apiKeyCreate } = await gateways[0].ask('mutation { apiKeyCreate(name: "brief") { secret apiKey { id } } }');
    const clients = gateways.map(({ url }) => clientOf(url, apiKeyCreate.secret));
    for (const client of clients) await client('{ revision }');
    await gateways[1].ask('mutation($id: ID!) { apiKeyRevoke(id: $id) { userErrors { code } } }', {
      id: apiKeyCreate.apiKey.id,
    });
    for (const client of clients) expect(await client.error('{ revision }')).toMatchObject({ code: 'UNAUTHENTICATED' });
  });
}

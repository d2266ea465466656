// An OpenID provider on loopback: node provider.mjs PORT KEYS_JSON. It signs with the first key.
import Provider from 'oidc-provider';

const [port, keys] = [Number(process.argv[2]), JSON.parse(process.argv[3])];
const client = (id) => ({
  client_id: id,
  client_secret: 'secret',
  grant_types: ['client_credentials'],
  redirect_uris: [],
  response_types: [],
});

const provider = new Provider(`http://127.0.0.1:${port}`, {
  jwks: { keys },
  // A client stands for a person: its id is the token's subject, and a header of its request gives the login.
  clients: ['subject-1', 'subject-2'].map(client),
  cookies: { keys: ['unused'] },
  ttl: { ClientCredentials: 600 },
  extraTokenClaims: (context) => ({ username: context.get('x-username') }),
  features: {
    devInteractions: { enabled: false },
    clientCredentials: { enabled: true },
    resourceIndicators: {
      enabled: true,
      getResourceServerInfo: (_context, audience) => ({
        scope: '',
        audience,
        accessTokenFormat: 'jwt',
        jwt: { sign: { alg: 'RS256' } },
      }),
    },
  },
});
provider.listen(port, '127.0.0.1');

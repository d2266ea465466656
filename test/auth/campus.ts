import { call } from '../support/changes';
import { clientOf, serve } from '../support/gateway';
import { office } from '../support/office';

export const PASSWORD = 'correct horse battery staple';
export const [MINUTE, DAY] = [60_000, 86_400_000];
const SESSION = 'token expiresAt mustChangePassword userErrors { code message }';

export const run = async (client, name, args, selection = '') =>
  (await client(`mutation { ${call(name, args, `userErrors { code message } ${selection}`)} }`))[name];

export const codesOf = ({ userErrors }) => userErrors.map(({ code }) => code);

/** Who a credential is on a node, or the code with which it is refused. */
export async function whoIs(url, credential) {
  const { data, errors } = await clientOf(url, credential).reply('{ me { login } }');
  return data?.me.login ?? errors[0].extensions.code;
}

/** The faculty on a clock that the test moves, where `clerk` has PASSWORD. */
export async function campus(more?, options = {}) {
  const time = { now: Date.parse('2026-01-10T09:00:00Z') };
  const clock = () => time.now;
  const gateway = await office(more, { clock, ...options });
  const { url, root, ask, varco } = gateway;
  const set = (input, preset?) => root.accept('authenticationParametersUpdate', { input, preset });
  const signIn = (login = 'clerk', password = PASSWORD, at = url, headers = {}) =>
    run(clientOf(at, undefined, headers), 'login', { login, password }, SESSION);
  const changePassword = (token, currentPassword, newPassword) =>
    run(clientOf(url, token), 'passwordChange', { currentPassword, newPassword }, SESSION);
  async function givePassword(login) {
    const { oneTimePassword } = await run(ask, 'passwordReset', { login }, 'oneTimePassword');
    expect(
      (await changePassword((await signIn(login, oneTimePassword)).token, oneTimePassword, PASSWORD)).userErrors,
    ).toEqual([]);
  }
  async function log(where = {}, fields = 'cause', client = ask) {
    await varco.background.settle();
    return (await client(`{ ${call('logins', { where }, `nodes { ${fields} }`)} }`)).logins.nodes;
  }
  await givePassword('clerk');
  const secondNode = () => serve({ url: varco.config.databaseUrl, clock, environment: options.environment });
  return {
    ...gateway,
    time,
    set,
    signIn,
    changePassword,
    givePassword,
    log,
    secondNode,
    who: (credential) => whoIs(url, credential),
  };
}

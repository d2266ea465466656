import { Option } from 'commander';
import { messageOf, VarcoError, type ErrorCode } from '../core/model/errors';
import { verbatim } from '../core/text/sentence';
import { readConfig, readRemoteConfig } from '../runtime/config';
import { parsed } from '../runtime/json';
import { Varco } from '../varco';

export interface RemoteFlags {
  readonly url?: string;
}

export const urlOption = (): Option =>
  new Option('--url <url>', 'go through this gateway, as the user of VARCO_KEY (default: VARCO_URL)');

const failure = (code: ErrorCode, text: string) => new VarcoError(code, verbatim(text));

/** The gateway that a command is to go through, or undefined if it is to open the database. */
export async function gatewayFor({ url: flag }: RemoteFlags): Promise<Gateway | undefined> {
  const { env } = process;
  // Whoever gives a key means to act under its guards. Without one, the address may be for a script's own client.
  const hasKey = env.VARCO_KEY !== undefined || env.VARCO_KEY_FILE !== undefined;
  // An empty variable is one that did not arrive, and a deployment must not then go to a database instead.
  if (flag === undefined && (env.VARCO_URL === undefined || (!env.VARCO_URL && !hasKey))) return undefined;
  if (flag === undefined && !hasKey && (await Varco.hasDatabase(readConfig(env)))) return undefined;
  const { url = '', key, timeoutSeconds } = readRemoteConfig(env);
  const endpoint = endpointOf(flag ?? url, flag === undefined ? 'VARCO_URL' : '--url');
  if (key === undefined)
    throw failure(
      'BAD_CONFIGURATION',
      'To go through a gateway, set VARCO_KEY or VARCO_KEY_FILE. It may not be empty.',
    );
  if (/[^!-~]/.test(key))
    throw failure('BAD_CONFIGURATION', 'VARCO_KEY has a space, or another character that no key has.');
  return new Gateway(endpoint, key, timeoutSeconds);
}

/** Never repeats the text, which may hold a password. */
function endpointOf(text: string, source: string): URL {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search)
    throw failure(
      'BAD_CONFIGURATION',
      `${source} must be an address such as https://varco.example.org, with no password or query.`,
    );
  url.pathname = `${url.pathname.replace(/(\/graphql)?\/*$/, '')}/graphql`;
  return url;
}

interface Reply<Data> {
  readonly data?: Data | null;
  readonly errors?: readonly ({
    message?: unknown;
    extensions?: { code?: ErrorCode | 'GRAPHQL_VALIDATION_FAILED' };
  } | null)[];
}

/** A failure before anything was sent. */
const NOT_SENT =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$|CERT|SSL|TLS|SIGNATURE/;
const IN_DOUBT = ' The change was made whole or not at all, and is safe to repeat.';

export class Gateway {
  constructor(
    private readonly endpoint: URL,
    private readonly key: string,
    private readonly timeoutSeconds: number,
  ) {}

  /** Gives the value of the operation's one root field. Any error fails it, so that no part passes for the whole. */
  async ask<Value>(query: string, variables: Record<string, unknown> = {}): Promise<Value> {
    const doubt = query.startsWith('mutation') && !variables.dryRun ? IN_DOUBT : '';
    const { status, location, text } = await this.post(JSON.stringify({ query, variables }), doubt);
    const { href } = this.endpoint;
    if (status >= 300 && status < 400)
      throw failure(
        'BAD_REPLY',
        `${href} redirects to ${JSON.stringify(location ?? '')}. A key follows no redirect, so name the gateway's own address.`,
      );
    const reply = parsed(text) as Reply<Record<string, Value>> | undefined;
    const error = reply?.errors?.[0];
    const [code, message] = [error?.extensions?.code, String(error?.message)];
    if (code === 'UNAUTHENTICATED')
      throw failure(code, `${href} refuses VARCO_KEY. It may be mistyped, revoked or expired.`);
    if (code === 'GRAPHQL_VALIDATION_FAILED')
      throw failure(
        'BAD_REPLY',
        `${href} does not know this request. It needs Varco 1.1 or later. It said: ${message}`,
      );
    if (code === 'NOT_FOUND' && status === 404)
      throw failure('BAD_REPLY', `${href} is not a gateway's address. It said: ${message}`);
    if (code) throw failure(code, message);
    const [value] = Object.values(reply?.data ?? {});
    if (status === 200 && !reply?.errors && value !== undefined && value !== null) return value;
    const what = /^\s*</.test(text) ? 'a web page' : "something that is not Varco's";
    throw failure(
      'BAD_REPLY',
      `${href} answered with status ${status} and ${what}. Check the address, and any proxy on the way.${status >= 500 ? doubt : ''}`,
    );
  }

  private async post(body: string, doubt: string) {
    const { request } = await import('undici');
    const { endpoint, timeoutSeconds } = this;
    const signal = AbortSignal.timeout(timeoutSeconds * 1000);
    const headers = {
      authorization: `Bearer ${this.key}`,
      'content-type': 'application/json',
      accept: 'application/json',
    };
    try {
      const response = await request(endpoint, {
        method: 'POST',
        headers,
        body,
        signal,
        headersTimeout: 0,
        bodyTimeout: 0,
      });
      return { status: response.statusCode, location: response.headers.location, text: await response.body.text() };
    } catch (error) {
      if (signal.aborted)
        throw failure(
          'SERVICE_TIMEOUT',
          `${endpoint.href} did not answer within ${timeoutSeconds} s (VARCO_REMOTE_TIMEOUT_SECONDS).${doubt}`,
        );
      const { code = '' } = error as { code?: string };
      throw failure(
        'UNAVAILABLE',
        `Cannot reach ${endpoint.href}: ${messageOf(error).trim() || code}.${NOT_SENT.test(code) ? '' : doubt}`,
      );
    }
  }
}

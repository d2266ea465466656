import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect as connectPlain, isIP, type Socket } from 'node:net';
import { connect as connectTls, type ConnectionOptions } from 'node:tls';
import { Client, PagedResultsControl, type Control, type SearchOptions, type SearchResponse } from 'ldapts';
import type { Config } from '../../config';
import { isLoopback } from '../../model/addresses';
import { messageOf, VarcoError } from '../../model/errors';
import { during } from './causes';
import { Entry } from './entry';

const PAGE_SIZE = 500;
const BINARY = ['objectGUID', 'objectSid'].flatMap((name) => [name, name.toLowerCase()]);
const EMPTY_PAGE = 'varco:empty-page';

export type Step = <T>(name: 'connect' | 'tls' | 'bind', work: () => Promise<T>, detail: string) => Promise<T>;

const TITLES = { connect: 'Connecting', tls: 'TLS', bind: 'The bind' };
const plainStep: Step = (name, work, detail) => during(`${TITLES[name]} (${detail})`, work);

/** One connection to one server, which is never made anew: ldapts would do that unbound, and without StartTLS. */
export class Connection {
  private constructor(
    private readonly client: Client,
    private readonly socket: Socket,
    private readonly seconds: number,
  ) {}

  /** The first server that can be reached safely, bound as the gateway's own account. */
  static async open(config: Config, step = plainStep): Promise<Connection> {
    const { ldapUrls, ldapBindDn, ldapBindPassword } = config;
    if (ldapUrls.length === 0)
      throw new VarcoError('BAD_CONFIGURATION', 'No directory is set. Set VARCO_LDAP_URL and VARCO_LDAP_BASE_DN.');
    const failures: string[] = [];
    for (const url of ldapUrls) {
      let connection: Connection | undefined;
      try {
        const opened = (connection = await Connection.to(new URL(url), config, step));
        await step('bind', () => opened.bind(ldapBindDn ?? '', ldapBindPassword ?? ''), ldapBindDn ?? 'anonymous');
        return opened;
      } catch (error) {
        connection?.close();
        failures.push(messageOf(error));
      }
    }
    throw new VarcoError('UNAVAILABLE', failures.join('\n'));
  }

  private static async to(url: URL, config: Config, step: Step): Promise<Connection> {
    const { ldapTimeoutSeconds: seconds, ldapCaFile, ldapStartTls = !isLoopback(url) } = config;
    const host = url.hostname.replace(/^\[|\]$/g, '');
    const isLdaps = url.protocol === 'ldaps:';
    const plain = connectPlain(Number(url.port || (isLdaps ? 636 : 389)), host)
      .setNoDelay()
      .on('error', () => undefined);
    const inTime = <T>(work: Promise<T>) =>
      new Promise<T>((done, fail) => {
        const timer = setTimeout(() => fail(new Error(`Timed out after ${seconds} s.`)), seconds * 1000);
        work.then(done, fail).finally(() => clearTimeout(timer));
      });
    const tls = (): ConnectionOptions => ({
      host,
      ...(isIP(host) === 0 && { servername: host }),
      ...(ldapCaFile !== undefined && { ca: readFileSync(ldapCaFile) }),
      rejectUnauthorized: true,
    });
    try {
      await step('connect', () => inTime(once(plain, 'connect')), url.host);
      let socket = plain;
      if (isLdaps)
        await step(
          'tls',
          () => inTime(once((socket = connectTls({ ...tls(), socket: plain })), 'secureConnect')),
          'LDAPS',
        );
      const client = clientOn(
        socket.on('error', () => undefined),
        seconds,
      );
      if (!isLdaps && ldapStartTls) await step('tls', () => inTime(client.startTLS(tls())), 'StartTLS');
      else if (!isLdaps) await step('tls', () => Promise.resolve(), 'none: the connection is in plain text');
      return new Connection(client, plain, seconds);
    } catch (error) {
      plain.destroy();
      throw error;
    }
  }

  bind(dn: string, password: string): Promise<void> {
    return this.client.bind(dn, password);
  }

  /** Every match, a page at a time. It throws if the server stops short. */
  async *pages(base: string, options: SearchOptions): AsyncGenerator<{ entries: Entry[]; referrals: string[] }> {
    for await (const page of this.client.searchPaginated(base, {
      ...this.completed(options),
      paged: { pageSize: PAGE_SIZE },
    })) {
      const referrals = page.searchReferences.filter((url) => url !== EMPTY_PAGE);
      yield { entries: page.searchEntries.map((entry) => new Entry(entry)), referrals };
    }
  }

  /** For searches with few matches, or of which a few are enough. */
  async some(base: string, options: SearchOptions, control?: Control): Promise<Entry[]> {
    return (await this.client.search(base, this.completed(options), control)).searchEntries.map(
      (entry) => new Entry(entry),
    );
  }

  close(): void {
    this.client
      .unbind()
      .catch(() => undefined)
      .finally(() => this.socket.destroy());
  }

  private completed(options: SearchOptions): SearchOptions {
    return { scope: 'sub', explicitBufferAttributes: BINARY, timeLimit: this.seconds, ...options };
  }
}

function clientOn(socket: Socket, seconds: number): Client {
  let isUsed = false;
  const createConnection = () => {
    if (isUsed || socket.readyState !== 'open') throw new Error('The server closed the connection.');
    isUsed = true;
    return socket;
  };
  const client = new Client({ url: 'ldap://unused', timeout: seconds * 1000, createConnection });

  // ldapts stops at an empty page, though its cookie says that more follows. Active Directory sends such pages, and
  // everyone after one would seem to have left. A reference on the page makes it go on.
  const inside = client as unknown as { _send(message: unknown): Promise<Partial<SearchResponse> | undefined> };
  const send = inside._send.bind(client);
  inside._send = async (message) => {
    const response = await send(message);
    const hasMore = response?.controls?.some(
      (control) => control instanceof PagedResultsControl && control.value?.cookie?.length,
    );
    if (hasMore) (response?.searchReferences as { uris: string[] }[] | undefined)?.push({ uris: [EMPTY_PAGE] });
    return response;
  };
  return client;
}

import { AndFilter, EqualityFilter, FilterParser, InvalidCredentialsError, ResultCodeError } from 'ldapts';
import type { Logger } from 'pino';
import type { Config } from '../config';
import type { FailureCause } from '../model/logins';
import type { UserRecord } from '../model/records';
import type { Replica } from '../policy/replica';
import { settingOf } from '../policy/settings/settings';
import { ACTIVE_DIRECTORY_ID } from '../policy/validation/directory-owned';
import { bindDataOf, explain } from './ldap/causes';
import { Connection } from './ldap/connection';
import { guidBytes, type Entry } from './ldap/entry';
import { mappingFor, type Mapping } from './mapping';

const MOST_AT_ONCE = 50;
/** After a failure that took this long, attempts are answered without asking for a while, so that they do not pile up. */
const SLOW_MS = 2000;
const PAUSE_MS = 5000;
/** Busy, unavailable and other: the server's own trouble. */
const SERVER_TROUBLE = [51, 52, 80];

/** The one user whose attribute has this value. The filter is built of objects, so the value is never read as syntax. */
export async function findUser(
  connection: Connection,
  mapping: Mapping,
  attribute: string,
  value: string | Buffer,
): Promise<Entry | undefined> {
  const filter = new AndFilter({
    filters: [FilterParser.parseString(mapping.userFilter), new EqualityFilter({ attribute, value })],
  });
  const found = new Map<string, Entry>();
  for (const base of mapping.userBases) {
    for (const entry of await connection.some(base, { filter, attributes: ['1.1'], sizeLimit: 2 }))
      found.set(entry.dn, entry);
  }
  return found.size === 1 ? [...found.values()][0] : undefined;
}

export function causeOfBindFailure(error: unknown): FailureCause {
  if (!(error instanceof ResultCodeError) || SERVER_TROUBLE.includes(error.code)) return 'DIRECTORY_DOWN';
  return error instanceof InvalidCredentialsError && (bindDataOf(error) ?? '52e') === '52e'
    ? 'WRONG_PASSWORD'
    : 'DIRECTORY_REFUSED';
}

/** Checks a synchronised user's password, by a bind as their own entry. */
export class Binds {
  private running = 0;
  private pausedUntil = 0;

  constructor(
    private readonly config: Config,
    private readonly replica: Replica,
    private readonly log: Logger,
  ) {}

  /** Undefined is success. */
  async check(user: UserRecord, password: string): Promise<FailureCause | undefined> {
    // With no password a bind is anonymous, and succeeds. Some servers end a password at a NUL.
    if (password === '' || password.includes('\0') || password.length > 2048) return 'WRONG_PASSWORD';
    const start = performance.now();
    if (this.running >= MOST_AT_ONCE || start < this.pausedUntil) return 'DIRECTORY_DOWN';
    this.running++;
    try {
      return await this.bind(user, password);
    } catch (error) {
      this.log.warn({ cause: explain(error) }, 'The directory could not check a password');
      if (performance.now() - start > SLOW_MS) this.pausedUntil = performance.now() + PAUSE_MS;
      return 'DIRECTORY_DOWN';
    } finally {
      this.running--;
    }
  }

  private async bind({ directoryId }: UserRecord, password: string): Promise<FailureCause | undefined> {
    const settings = settingOf((await this.replica.current()).snapshot, 'directory');
    const connection = await Connection.open(this.config);
    try {
      // By its id, since someone else may have the DN of the last run by now.
      const [, attribute = '', value = ''] = /^([^=]+)=(.*)$/.exec(directoryId ?? '') ?? [];
      const mapping = await mappingFor(connection, settings, this.config);
      const entry = await findUser(
        connection,
        mapping,
        attribute,
        attribute === ACTIVE_DIRECTORY_ID ? guidBytes(value) : value,
      );
      if (!entry) return 'DIRECTORY_REFUSED';
      return await connection.bind(entry.dn, password).then(
        () => undefined,
        (error: unknown) => {
          const cause = causeOfBindFailure(error);
          if (cause === 'DIRECTORY_DOWN') throw error;
          return cause;
        },
      );
    } finally {
      connection.close();
    }
  }
}

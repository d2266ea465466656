import type { DestinationStream, Logger } from 'pino';
import { Accounts } from './auth/accounts';
import { Authenticator } from './auth/authenticator';
import { Credentials } from './auth/credentials';
import { LoginLog } from './auth/login-log';
import { PasswordAttempts } from './auth/password-attempts';
import { PasswordHasher } from './auth/passwords';
import { SignIn } from './auth/sign-in';
import { Throttle } from './auth/throttle';
import { VarcoError } from './core/model/errors';
import { MINUTE, type Clock } from './core/model/time';
import { DecisionLog } from './read/decision-log';
import { History } from './read/history';
import { NodeIds } from './read/node-ids';
import { Replica } from './read/replica';
import { Background } from './runtime/background';
import { readNamedFile, type Config } from './runtime/config';
import { createLog } from './runtime/log';
import { Metrics } from './runtime/metrics';
import { Binds } from './sources/ldap/binds';
import { Runs } from './sources/ldap/runs';
import { Synchroniser } from './sources/ldap/synchroniser';
import { Importer } from './sources/spreadsheet/import';
import type { Database, StatementListener } from './store/database';
import { openDatabase, openStandIn } from './store/open';
import { installBuiltIns } from './write/plans/built-ins';
import { Writer } from './write/writer';

const TRIALS_A_MINUTE = 5;

export interface OpenOptions {
  readonly mustExist?: boolean;
  readonly clock?: Clock;
  readonly logTo?: DestinationStream;
  readonly onStatement?: StatementListener;
}

export const isNoDatabase = (error: unknown): error is VarcoError =>
  error instanceof VarcoError && error.code === 'NO_DATABASE';

function connect(config: Config, { onStatement, mustExist }: OpenOptions): Promise<Database> {
  const { databaseCaFile, databasePublicKeyFile } = config;
  return openDatabase(config.databaseUrl, {
    timeoutMs: config.databaseTimeoutSeconds * 1000,
    authorities: databaseCaFile && readNamedFile('VARCO_DATABASE_CA_FILE', databaseCaFile),
    publicKey: databasePublicKeyFile && readNamedFile('VARCO_DATABASE_PUBLIC_KEY_FILE', databasePublicKeyFile),
    onStatement,
    mustExist,
  });
}

/** One node: its database, and the services that every entry point shares. */
export class Varco {
  readonly background: Background;
  readonly metrics: Metrics;
  readonly decisionLog: DecisionLog;
  readonly history: History;
  readonly writer: Writer;
  readonly importer: Importer;
  readonly hasher = new PasswordHasher();
  readonly loginLog: LoginLog;
  readonly accounts: Accounts;
  readonly authenticator: Authenticator;
  readonly credentials: Credentials;
  readonly signIn: SignIn;
  readonly directoryRuns: Runs;
  readonly synchroniser: Synchroniser;
  /** For sign-ins that are tried in a test of the directory. */
  readonly trialThrottle: Throttle;
  /** Set by `open`, once the database has its first revision. */
  nodeIds!: NodeIds;

  private constructor(
    readonly config: Config,
    readonly clock: Clock,
    readonly log: Logger,
    private readonly database: Database,
    readonly replica: Replica,
  ) {
    const background = (this.background = new Background(log));
    const metrics = (this.metrics = new Metrics(replica));
    this.decisionLog = new DecisionLog(config.decisionLog, log, metrics);
    this.history = new History(database);
    const writer = (this.writer = new Writer(database, replica, this.history, clock, config));
    this.importer = new Importer(writer, replica, config);
    const loginLog = (this.loginLog = new LoginLog(database, metrics));
    const parts = { config, clock, log, database, replica, writer, background, loginLog, hasher: this.hasher };
    this.accounts = new Accounts(parts);
    this.authenticator = new Authenticator(parts);
    this.credentials = new Credentials(parts);
    const binds = new Binds(config, replica, log, clock);
    this.signIn = new SignIn(parts, new PasswordAttempts(parts, (user, password) => binds.check(user, password)));
    this.directoryRuns = new Runs(database, clock);
    this.synchroniser = new Synchroniser({ ...parts, metrics, history: this.history, runs: this.directoryRuns });
    this.trialThrottle = new Throttle(TRIALS_A_MINUTE, clock);
  }

  /** Migrates the database first. */
  static async open(config: Config, options: OpenOptions = {}): Promise<Varco> {
    return Varco.on(await connect(config, options), config, options);
  }

  static async hasDatabase(config: Config): Promise<boolean> {
    try {
      await (await connect(config, { mustExist: true })).close();
      return true;
    } catch (error) {
      if (isNoDatabase(error)) return false;
      throw error;
    }
  }

  /** With the built-ins alone, and in memory. `beforeWrite` may throw, to stop what would be lost there. */
  static async standIn(config: Config, beforeWrite?: () => void): Promise<Varco> {
    const database = await openStandIn();
    let isOpen = false;
    const write: Database['write'] = async (work) => {
      if (isOpen) beforeWrite?.();
      return database.write(work);
    };
    const varco = await Varco.on({ ...database, write }, config, {});
    isOpen = true;
    return varco;
  }

  private static async on(database: Database, config: Config, { clock = Date.now, logTo }: OpenOptions) {
    const log = createLog(config, logTo);
    try {
      const varco = new Varco(
        config,
        clock,
        log,
        database,
        await Replica.load(database, config.graceSeconds * 1000, log),
      );
      await installBuiltIns(varco.writer);
      varco.nodeIds = await NodeIds.load(varco.history);
      return varco;
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  /** What a node that serves does by itself. */
  startChores(): void {
    this.metrics.watchProcess();
    // So that an idle node neither falls behind nor misses an outage. The replica logs its own failures.
    this.background.repeat('Confirming the policy', 1000, () => this.replica.latest().catch(() => undefined));
    this.background.run('Asking the sign-on provider', () => this.authenticator.meetProvider());
    this.background.repeat('Clearing old sessions and logins', 60 * MINUTE, () => this.accounts.sweep());
    this.background.repeat('A scheduled sync', MINUTE / 4, () => this.synchroniser.runIfDue());
  }

  async close(): Promise<void> {
    await this.background.close();
    await this.replica.settle();
    await this.database.close();
  }
}

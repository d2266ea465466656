import { ApiKeys } from './auth/api-keys';
import { Authenticator } from './auth/authenticator';
import type { Config } from './config';
import type { Clock } from './model/time';
import { installBuiltIns } from './policy/built-ins';
import { History } from './policy/history';
import { Replica } from './policy/replica';
import { Writer } from './policy/writer';
import type { Database, StatementListener } from './store/database';
import { openDatabase } from './store/open';

export interface OpenOptions {
  readonly clock?: Clock;
  readonly onStatement?: StatementListener;
}

/** One node: its database, and the services that every entry point shares. */
export class Varco {
  readonly history: History;
  readonly writer: Writer;
  readonly apiKeys: ApiKeys;
  readonly authenticator: Authenticator;

  private constructor(
    readonly config: Config,
    readonly clock: Clock,
    private readonly database: Database,
    readonly replica: Replica,
  ) {
    this.history = new History(database);
    this.writer = new Writer(database, replica, this.history, clock);
    this.apiKeys = new ApiKeys(this.writer);
    this.authenticator = new Authenticator(database, replica, clock);
  }

  /** Migrates the database first. */
  static async open(config: Config, { clock = Date.now, onStatement }: OpenOptions = {}): Promise<Varco> {
    const database = await openDatabase(config.databaseUrl, onStatement);
    try {
      const varco = new Varco(config, clock, database, await Replica.load(database));
      await installBuiltIns(varco.writer);
      return varco;
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.replica.settle();
    await this.database.close();
  }
}

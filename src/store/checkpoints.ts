import { once } from 'node:events';
import { statSync } from 'node:fs';
import { Worker } from 'node:worker_threads';

const LARGEST_LOG_BYTES = 8 * 2 ** 20;

// The first pass copies and syncs while others go on. The second then has little to do, under the writers' lock.
const CHECKPOINT = `
  const { driver, path } = require('node:worker_threads').workerData;
  const database = new (require(driver))(path, { fileMustExist: true, timeout: 100 });
  try {
    for (const pragma of ['synchronous = FULL', 'wal_checkpoint(PASSIVE)', 'wal_checkpoint(TRUNCATE)']) database.pragma(pragma);
  } finally {
    database.close();
  }`;

/** Folds SQLite's write-ahead log into its file on another thread. Within a commit, it would hold up every decision. */
export class Checkpoints {
  private running: Promise<unknown> | undefined;

  constructor(private readonly path: string) {}

  /** One that fails loses nothing: the log stays, and the next write tries again. */
  startIfDue(): void {
    if (this.running || (statSync(`${this.path}-wal`, { throwIfNoEntry: false })?.size ?? 0) < LARGEST_LOG_BYTES)
      return;
    const workerData = { driver: require.resolve('better-sqlite3'), path: this.path };
    this.running = once(new Worker(CHECKPOINT, { eval: true, workerData, execArgv: [] }), 'exit')
      .catch(() => undefined)
      .finally(() => (this.running = undefined));
  }

  async settle(): Promise<void> {
    await this.running;
  }
}

import cluster, { type Worker } from 'node:cluster';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { AggregatorRegistry, type Registry } from 'prom-client';
import { VarcoError } from '../core/model/errors';
import { verbatim } from '../core/text/sentence';

// Each worker is a whole node. The primary only starts them, hands them connections and adds up their metrics.

type Message =
  | { readonly type: 'serving'; readonly url: string }
  | { readonly type: 'metrics'; readonly text?: string };

/** So that a worker that cannot start does not spin. */
const RESTART_PAUSE_MS = 1000;

export interface Workers {
  readonly url: string;
  /** Each finishes its requests in flight. */
  close(): Promise<void>;
}

export async function startWorkers(count: number, log: Logger): Promise<Workers> {
  const running = new Set<Worker>();
  let isClosing = false;
  answerForMetrics();

  /** Resolves once it serves. */
  const start = () =>
    new Promise<string>((serving, failed) => {
      const worker = cluster.fork();
      running.add(worker);
      worker.on('message', (message: Message) => message.type === 'serving' && serving(message.url));
      // A message to a worker that has just ended.
      worker.on('error', (error) => log.debug({ err: error }, 'A worker cannot be reached'));
      worker.once('exit', (status, signal) => {
        running.delete(worker);
        failed(new VarcoError('UNAVAILABLE', verbatim('A worker could not start.')));
        if (isClosing) return;
        log.error({ status, signal }, 'A worker has ended');
        sleep(RESTART_PAUSE_MS)
          .then(() => (isClosing ? undefined : start()))
          .catch(() => undefined);
      });
    });

  async function close(): Promise<void> {
    isClosing = true;
    await Promise.all([...running].map((worker) => (worker.process.kill('SIGTERM'), once(worker.process, 'exit'))));
  }

  try {
    const [url = ''] = await Promise.all(Array.from({ length: count }, start));
    return { url, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function answerForMetrics(): void {
  const all = new AggregatorRegistry();
  cluster.on('message', (worker, { type }: Message) => {
    if (type !== 'metrics') return;
    void all
      .clusterMetrics()
      .catch(() => undefined)
      .then((text) => worker.send({ type, text }));
  });
}

export const tellPrimary = (message: Message): void => void process.send?.(message);

/** In a worker: gives the figures of all workers. Scrapes that overlap share one answer. */
export function metricsOfAllWorkers(own: Registry): () => Promise<string> {
  AggregatorRegistry.setRegistries(own);
  new AggregatorRegistry(); // which makes this process answer the primary
  const waiting: ((text: string | undefined) => void)[] = [];
  process.on('message', (message: Message) => {
    if (message.type === 'metrics') for (const deliver of waiting.splice(0)) deliver(message.text);
  });
  return async () => {
    if (waiting.length === 0) tellPrimary({ type: 'metrics' });
    const text = await new Promise<string | undefined>((deliver) => waiting.push(deliver));
    if (text === undefined) throw new VarcoError('UNAVAILABLE', verbatim('A worker does not answer.'));
    return text;
  };
}

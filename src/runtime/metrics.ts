import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Outcome } from '../core/engine/scopes';
import type { LoginEntry } from '../core/model/logins';

const SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30];

/** How fresh this node's policy is. */
interface Freshness {
  readonly status: { readonly revision: number; readonly ageMs: number; readonly isCutOff: boolean };
}

/** One process's figures for Prometheus. Every label comes from a fixed list, so none can name a user. */
export class Metrics {
  readonly registry = new Registry();
  /** Plain numbers, since a batch adds to them thousands of times. */
  readonly decisions: Record<Outcome, number> = { ALLOW: 0, DENY: 0, CONDITIONAL: 0 };
  private readonly compiled: Counter;
  private readonly requests: Histogram;
  private readonly logins: Counter;
  private readonly syncs: Counter;

  constructor(replica: Freshness) {
    const { decisions } = this;
    const about = (name: string, help: string, ...labelNames: string[]) => ({
      name: `varco_${name}`,
      help,
      labelNames,
      registers: [this.registry],
    });
    const gauge = (name: string, help: string, aggregator: 'min' | 'max', read: () => number) =>
      new Gauge({
        ...about(name, help),
        aggregator,
        collect() {
          this.set(read());
        },
      });

    new Counter({
      ...about('decisions_total', 'Decisions given by check, checks, AuthZEN and the gateway file.', 'outcome'),
      collect() {
        this.reset();
        for (const [outcome, count] of Object.entries(decisions)) this.inc({ outcome }, count);
      },
    });
    this.requests = new Histogram({
      ...about('request_duration_seconds', 'From the start of a request to its reply.', 'route', 'status'),
      buckets: SECONDS,
    });
    this.compiled = new Counter(about('compiled_replies_total', 'GraphQL replies from the compiled lane.'));
    this.logins = new Counter(about('logins_total', 'Sign-ins, as the login log has them.', 'method', 'result'));
    this.syncs = new Counter(about('directory_syncs_total', 'Directory syncs that have ended.', 'status'));
    gauge('revision', 'The revision that answers.', 'min', () => replica.status.revision);
    gauge('lag_seconds', 'Since the database last confirmed that revision.', 'max', () => replica.status.ageMs / 1000);
    gauge('database_up', 'Whether the last confirmation succeeded.', 'min', () => Number(!replica.status.isCutOff));
  }

  /** Memory, CPU and the event loop's delay. Their timers are of use only to a process that serves. */
  watchProcess(): void {
    collectDefaultMetrics({ register: this.registry });
  }

  noteRequest(route: string, status: number, ms: number): void {
    this.requests.observe({ route, status }, ms / 1000);
  }

  noteCompiledReply(): void {
    this.compiled.inc();
  }

  noteLogin({ event, method, cause }: LoginEntry): void {
    if (event === 'SIGN_IN') this.logins.inc({ method, result: cause ?? 'SUCCESS' });
  }

  noteSync(status: string): void {
    this.syncs.inc({ status });
  }
}

import type { Logger } from 'pino';

const QUIET_MS = 10_000;

/** Logs what goes wrong with a service, each kind once in a while, since it may be so for every request. */
export class Warnings {
  private readonly last = new Map<string, number>();

  constructor(private readonly log: Logger) {}

  add(message: string, details: object): void {
    const now = performance.now();
    if (now - (this.last.get(message) ?? -Infinity) < QUIET_MS) return;
    this.last.set(message, now);
    this.log.warn(details, message);
  }
}

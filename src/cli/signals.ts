import { tell } from './terminal';

/** Less than the 30 s after which Kubernetes kills. */
const PATIENCE_SECONDS = 25;
/** A terminal's signal comes twice where npm or the primary process passes it on. */
const ECHO_MS = 1000;

/** Resolves at the first signal. A later one, or too long a wait, ends the process at once, which no write suffers from. */
export function untilAskedToStop(): Promise<void> {
  let askedAt: number | undefined;
  return new Promise((stop) => {
    const onSignal = () => {
      if (askedAt === undefined) {
        askedAt = performance.now();
        setTimeout(() => giveUp(`after ${PATIENCE_SECONDS} seconds`), PATIENCE_SECONDS * 1000).unref();
        stop();
      } else if (performance.now() - askedAt > ECHO_MS) giveUp('by a second signal');
    };
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, onSignal);
  });
}

function giveUp(cause: string): never {
  tell(`Stopped ${cause}, with work unfinished.`);
  process.exit(1);
}

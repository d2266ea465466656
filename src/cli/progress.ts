import { SingleBar } from 'cli-progress';

export interface Progress {
  show(stage: string, done: number, total: number): void;
  end(): void;
}

/** A bar on standard error, if that is a terminal. */
export function progressBar(): Progress {
  const bar = new SingleBar({ format: '{stage} [{bar}] {value}/{total}', clearOnComplete: true, emptyOnZero: true });
  return {
    show(stage, done, total) {
      if (!process.stderr.isTTY) return;
      if (!bar.isActive) bar.start(total, done, { stage });
      bar.setTotal(total);
      bar.update(done, { stage });
    },
    end: () => bar.stop(),
  };
}

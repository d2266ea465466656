const SLICE_MS = 3;

/** Visits every item, and lets waiting requests in between slices, so that long work does not stall decisions. */
export async function inSlices<T>(items: Iterable<T>, visit: (item: T) => void, itemsPerLook = 16): Promise<void> {
  let deadline = performance.now() + SLICE_MS;
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % itemsPerLook !== 0 || performance.now() < deadline) continue;
    await new Promise((resume) => setImmediate(resume));
    deadline = performance.now() + SLICE_MS;
  }
}

/** Work that yields wherever it may be paused. */
export type Steps<T = void> = Generator<undefined, T, undefined>;

/** One step may be long, so it looks at the clock after each. */
export async function runInSlices<T = void>(steps: Steps<T>): Promise<T> {
  let result: T | undefined;
  function* toTheEnd(): Steps {
    result = yield* steps;
  }
  await inSlices(toTheEnd(), () => undefined, 1);
  return result as T;
}

export function* mapInSteps<T, R>(items: Iterable<T>, map: (item: T) => R): Steps<R[]> {
  const results: R[] = [];
  for (const item of items) {
    results.push(map(item));
    yield;
  }
  return results;
}

export function runAtOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export async function filterInSlices<T>(items: Iterable<T>, keep: (item: T) => boolean): Promise<T[]> {
  const kept: T[] = [];
  await inSlices(items, (item) => keep(item) && kept.push(item));
  return kept;
}

import { once } from 'node:events';
import { join } from 'node:path';
import { deserialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { Mutex } from 'async-mutex';
import { VarcoError } from '../../core/model/errors';
import { inSlices } from '../../runtime/slices';
import type { ReadPolicy } from './apply';
import { readPolicy, type FilePlace } from './read';
import type { PolicyText, Reading } from './reading-thread';

/** It is read sooner than a thread starts. */
const LONGEST_READ_AT_ONCE = 64 * 1024;
/** An alias lets a short text stand for a long one. */
const ANCHOR = /&\S/;

/** Reading takes some fifty times a text's size in memory. */
const oneAtATime = new Mutex();

/** For a process that also decides. The parser cannot pause, so a long policy is read on another thread. */
export async function withPolicyRead<T>(texts: readonly PolicyText[], use: (policy: ReadPolicy) => Promise<T>) {
  const length = texts.reduce((sum, { text }) => sum + text.length, 0);
  if (length <= LONGEST_READ_AT_ONCE && !texts.some(({ text }) => ANCHOR.test(text)))
    return use(readPolicy(texts.map(({ name, text }) => ({ name, bytes: Buffer.from(text) }))));
  return oneAtATime.runExclusive(async () => {
    const thread = new Worker(join(__dirname, 'reading-thread.js'), { workerData: texts, execArgv: [] });
    try {
      return await use(await policyFrom(thread));
    } finally {
      await thread.terminate();
    }
  });
}

async function policyFrom(thread: Worker): Promise<ReadPolicy> {
  const [reading] = (await once(thread, 'message')) as [Reading];
  if ('refusal' in reading) throw new VarcoError(reading.code, reading.refusal);
  const { content, pieces, problems, notices } = reading;
  await inSlices(
    pieces,
    ([section, bytes]) => (content[section] as unknown[]).push(...(deserialize(bytes) as unknown[])),
    1,
  );
  return {
    content,
    problems,
    notices,
    async placeAll(findings) {
      if (findings.length === 0) return [];
      thread.postMessage(findings.map(({ path }) => path));
      const [places] = (await once(thread, 'message')) as [FilePlace[]];
      return findings.map((finding, index) => ({ ...finding, ...(places[index] as FilePlace) }));
    },
  };
}

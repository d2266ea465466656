import { serialize } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { VarcoError, type ErrorCode, type Path } from '../../core/model/errors';
import type { Sentence } from '../../core/text/sentence';
import { readPolicy, type PolicyDocument } from './read';

// The thread that `withPolicyRead` starts. It sends what it has read, and then answers with the places of paths.

export interface PolicyText {
  readonly name: string;
  readonly text: string;
}

export type Reading =
  | { readonly code: ErrorCode; readonly refusal: Sentence }
  | (Pick<PolicyDocument, 'problems' | 'notices'> & {
      /** Its sections are empty. Their entries are in the pieces, which can be unpacked one by one. */
      readonly content: Record<string, unknown>;
      readonly pieces: [section: string, entries: Uint8Array][];
    });

const ENTRIES_IN_A_PIECE = 500;

function packed({ content, problems, notices }: PolicyDocument): Reading {
  const reading = { content: { ...content } as Record<string, unknown>, pieces: [] as [string, Uint8Array][] };
  for (const [section, entries] of Object.entries(content)) {
    if (!Array.isArray(entries)) continue;
    reading.content[section] = [];
    for (let start = 0; start < entries.length; start += ENTRIES_IN_A_PIECE)
      reading.pieces.push([section, serialize(entries.slice(start, start + ENTRIES_IN_A_PIECE))]);
  }
  return { ...reading, problems, notices };
}

try {
  const policy = readPolicy((workerData as PolicyText[]).map(({ name, text }) => ({ name, bytes: Buffer.from(text) })));
  parentPort?.on('message', (paths: Path[]) => parentPort?.postMessage(paths.map((path) => policy.place({ path }))));
  parentPort?.postMessage(packed(policy));
} catch (error) {
  if (!(error instanceof VarcoError)) throw error;
  parentPort?.postMessage({ code: error.code, refusal: error.sentence } satisfies Reading);
}

import { readFileSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Done } from '../auth/credentials';
import { messageOf, VarcoError } from '../core/model/errors';
import { verbatim } from '../core/text/sentence';
import { inEnglish } from '../core/text/wording';
import { readConfig } from '../runtime/config';
import { isNoDatabase, Varco } from '../varco';
import { refuseWeakAdminKey, withFirstAdministrator } from './admin-key';

let hasPrinted = false;

/** A result, on standard output. */
export function print(text: string): void {
  hasPrinted = true;
  process.stdout.write(`${text}\n`);
}

export const printJson = (result: unknown): void => print(JSON.stringify(result, null, 2));

/** For a command that was run with --json. Standard output holds one document, so a result that is out already stays alone. */
export function printFailure(code: string, message: string): void {
  if (!hasPrinted) printJson({ error: { code, message } });
}

/** Progress, a notice or an error, on standard error. */
export const tell = (text: string): void => void process.stderr.write(`${text}\n`);

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A file that ships in the package. This module runs from dist/src/cli. */
export const packageFile = (path: string): Buffer => readFileSync(join(__dirname, '../../..', path));

/** What a command does where there is no database. */
export type IfAbsent =
  | 'fail'
  /** Says so, and works on an empty policy that is not kept. */
  | 'pretend'
  /** Creates it only if the work comes to write. The work then starts again, so it must print nothing before that. */
  | 'createToWrite'
  /** For work that is too long to do twice. */
  | 'createFirst'
  | 'create';

const MOST_BYTES_TRIED_FIRST = 2 ** 20;

/** For a command that can begin a policy. */
export const beginning = (dryRun: boolean | undefined, inputBytes = 0): IfAbsent =>
  dryRun ? 'pretend' : inputBytes > MOST_BYTES_TRIED_FIRST ? 'createFirst' : 'createToWrite';

const NOT_REMOTE = 'This command works on the database itself, as the operator, and not through a gateway.';

export async function withVarco<T>(work: (varco: Varco) => Promise<T>, ifAbsent: IfAbsent = 'fail'): Promise<T> {
  const config = readConfig(process.env);
  if ((process.env.VARCO_URL || process.env.VARCO_KEY) && ifAbsent !== 'create') tell(NOT_REMOTE);
  const writes = ifAbsent === 'createToWrite' || ifAbsent === 'createFirst';
  if (writes || ifAbsent === 'create') await refuseWeakAdminKey(config);
  const workOn = (varco: Varco) =>
    (writes ? withFirstAdministrator(varco, () => work(varco), tell) : work(varco)).finally(() => varco.close());
  const mustExist = ifAbsent !== 'create' && ifAbsent !== 'createFirst';
  const found = await Varco.open(config, { mustExist }).catch((error: unknown) => {
    if (ifAbsent !== 'fail' && isNoDatabase(error)) return error;
    throw error;
  });
  if (found instanceof Varco) return workOn(found);
  if (ifAbsent === 'pretend') {
    tell(`${found.message} An empty policy stands in for it.`);
    return workOn(await Varco.standIn(config));
  }
  const standIn = await Varco.standIn(config, () => {
    throw found;
  });
  try {
    const result = await workOn(standIn);
    tell(`${found.message} An empty policy stood in for it.`);
    return result;
  } catch (error) {
    if (error === found) return workOn(await Varco.open(config));
    throw error;
  }
}

/** A file, or standard input for `-`. It stops reading at the limit. */
export async function readInput(path: string): Promise<Buffer> {
  const limit = readConfig(process.env).maxFileBytes;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream = path === '-' ? process.stdin : (await open(path)).createReadStream();
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > limit) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw new VarcoError('BAD_USER_INPUT', verbatim(`Cannot read ${path}: ${messageOf(error)}`));
  }
  if (size > limit)
    throw new VarcoError('LIMIT_EXCEEDED', verbatim(`${path} is larger than ${limit} bytes (VARCO_MAX_FILE_BYTES).`));
  return Buffer.concat(chunks);
}

/** The result of a deed on credentials, or its refusal as an error. */
export function resultOf<T>({ result, problems }: Done<T>): T {
  if (problems.length > 0)
    throw new VarcoError('BAD_USER_INPUT', verbatim(problems.map(({ message }) => inEnglish(message)).join('\n')));
  return result as T;
}

/** To a file that only its owner may read, or to standard output. */
export async function writeOutput(path: string | undefined, bytes: Buffer): Promise<void> {
  try {
    if (path === undefined || path === '-') process.stdout.write(bytes);
    else await writeFile(path, bytes, { mode: 0o600 });
  } catch (error) {
    throw new VarcoError('BAD_USER_INPUT', verbatim(`Cannot write ${path ?? ''}: ${messageOf(error)}`));
  }
}

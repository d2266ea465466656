import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { messageOf, VarcoError } from '../core/model/errors';
import { verbatim } from '../core/text/sentence';
import { decodeText } from '../sources/decode-text';
import type { PolicySource } from '../sources/policy-file/read';
import { readInput } from './terminal';

const YAML_OR_JSON = /\.(ya?ml|json)$/i;
const LARGEST_GATEWAY_FILE = 2 ** 20;
export const TEST_FILE = /\.test\.(ya?ml|json)$/i;

export const POLICY_ARGUMENT = 'policy files, folders of them, or - for standard input';

const refusal = (text: string) => new VarcoError('BAD_USER_INPUT', verbatim(text));

/** The files that the paths name, each once. A folder stands for those in and below it that fit, in order. */
export function filesAt(paths: readonly string[], fits: (path: string) => boolean, what: string): string[] {
  const seen = new Set<string>();
  function isFirst(path: string): boolean {
    const identity = identityOf(path);
    return !seen.has(identity) && !!seen.add(identity);
  }
  function within(folder: string): string[] {
    // Editors, git and Kubernetes keep their own copies under names with a dot.
    const names = listing(folder).filter((name) => !name.startsWith('.') && name !== 'node_modules');
    return names.sort().flatMap((name) => {
      const path = join(folder, name);
      if (isFolder(path)) return isFirst(path) ? within(path) : [];
      return fits(path) ? path : [];
    });
  }
  return paths.flatMap((path) => {
    if (!isFolder(path)) return isFirst(path) ? path : [];
    if (!isFirst(path)) return [];
    const files = within(path);
    // With --prune, a folder that came out empty must not pass for a policy without anything.
    if (files.length === 0) throw refusal(`The folder ${path} has no ${what}.`);
    return files.filter(isFirst);
  });
}

export async function policySources(paths: readonly string[]): Promise<PolicySource[]> {
  const isPolicy = (path: string) => YAML_OR_JSON.test(path) && !TEST_FILE.test(path) && !isGatewayFile(path);
  const sources: PolicySource[] = [];
  for (const name of filesAt(paths, isPolicy, 'policy file (*.yaml, *.yml or *.json)'))
    sources.push({ name, bytes: await readInput(name) });
  return sources;
}

/** By its content, since a file that is passed over for its name could hold a denial. */
function isGatewayFile(path: string): boolean {
  try {
    const text = statSync(path).size < LARGEST_GATEWAY_FILE ? decodeText(readFileSync(path)).text : '';
    const sections = /services|routes/.test(text) ? Object.keys(load(text) as object) : [];
    const others = sections.filter((section) => !['services', 'routes', '$schema'].includes(section));
    return others.length === 0 && sections.some((section) => section !== '$schema');
  } catch {
    return false;
  }
}

function listing(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    throw refusal(`Cannot read ${folder}: ${messageOf(error)}`);
  }
}

// What cannot be looked at is reported when it is read.

function isFolder(path: string): boolean {
  try {
    return path !== '-' && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function identityOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

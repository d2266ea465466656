import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, VarcoError } from '../core/model/errors';
import { verbatim } from '../core/text/sentence';
import type { PolicySource } from '../sources/policy-file/read';
import { readInput } from './terminal';

const YAML_OR_JSON = /\.(ya?ml|json)$/i;
export const TEST_FILE = /\.test\.(ya?ml|json)$/i;

export const POLICY_ARGUMENT = 'policy files, folders of them, or - for standard input';

const refusal = (text: string) => new VarcoError('BAD_USER_INPUT', verbatim(text));

/** The files that the paths name, each once. A folder stands for those in and below it whose names fit, in order. */
export function filesAt(
  paths: readonly string[],
  fits: (name: string) => boolean,
  what: string,
  except: readonly string[] = [],
): string[] {
  const seen = new Set(except.map(identityOf));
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
      return fits(name) ? path : [];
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

/** `except` names files that a folder may hold, and that are something else. */
export async function policySources(paths: readonly string[], except: readonly string[] = []): Promise<PolicySource[]> {
  const isPolicy = (name: string) => YAML_OR_JSON.test(name) && !TEST_FILE.test(name);
  const sources: PolicySource[] = [];
  for (const name of filesAt(paths, isPolicy, 'policy file (*.yaml, *.yml or *.json)', except))
    sources.push({ name, bytes: await readInput(name) });
  return sources;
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

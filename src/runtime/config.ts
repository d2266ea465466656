import { readFileSync } from 'node:fs';
import type { z } from 'zod';
import { messageOf, VarcoError } from '../core/model/errors';
import { verbatim } from '../core/text/sentence';
import { REMOTE_VARIABLES, SET_TOGETHER, VARIABLES, type Variable } from './variables';

type Variables = Readonly<Record<string, Variable<unknown>>>;
type Settings<V extends Variables> = { readonly [K in keyof V]: z.output<V[K]['shape']> };

export type Config = Settings<typeof VARIABLES>;
export type Environment = Readonly<Record<string, string | undefined>>;

export const readConfig = (environment: Environment): Config => read(VARIABLES, environment, SET_TOGETHER);

export const readRemoteConfig = (environment: Environment) => read(REMOTE_VARIABLES, environment, []);

/** Reports every bad variable at once. An empty variable is an unset one. */
function read<V extends Variables>(variables: V, environment: Environment, groups: Variable<unknown>[][]): Settings<V> {
  const faults: string[] = [];
  const entries = Object.entries<Variable<unknown>>(variables).map(([key, variable]) => {
    const text = textOf(variable, environment) ?? variable.fallback;
    const result = variable.shape.safeParse(text);
    const found = variable.secret ? '' : `, not ${JSON.stringify(text)}`;
    if (!result.success) faults.push(`${variable.name} ${result.error.issues[0]?.message ?? 'is wrong'}${found}.`);
    return [key, result.data];
  });
  for (const group of groups) {
    const unset = group.filter((variable) => !textOf(variable, environment)).map(({ name }) => name);
    const set = group.find(({ name }) => !unset.includes(name));
    if (set && unset.length > 0) faults.push(`${set.name} needs ${unset.join(' and ')} too.`);
  }
  if (faults.length > 0) throw new VarcoError('BAD_CONFIGURATION', verbatim(faults.join('\n')));
  return Object.fromEntries(entries) as Settings<V>;
}

function textOf({ name, secret, foreign }: Variable<unknown>, environment: Environment): string | undefined {
  const given = environment[name] || undefined;
  if (given && foreign?.test(given)) return undefined;
  const file = secret && environment[`${name}_FILE`];
  if (!file) return given;
  if (given) throw new VarcoError('BAD_CONFIGURATION', verbatim(`Set ${name} or ${name}_FILE, not both.`));
  return readNamedFile(`${name}_FILE`, file);
}

/** The text of a file that a variable names. */
export function readNamedFile(variable: string, path: string): string {
  try {
    return readFileSync(path, 'utf8').replace(/^\uFEFF|[\r\n]+$/g, '');
  } catch (error) {
    throw new VarcoError('BAD_CONFIGURATION', verbatim(`${variable} cannot be read: ${messageOf(error)}`));
  }
}

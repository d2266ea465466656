import { readFileSync } from 'node:fs';
import { IANAZone } from 'luxon';
import { z } from 'zod';
import { messageOf, VarcoError } from './model/errors';

interface Variable<T> {
  readonly name: string;
  readonly meaning: string;
  /** As it would be typed. Without one, the setting is optional. */
  readonly fallback?: string;
  /** It may also be read from the file that `<name>_FILE` names, and is never repeated in a message. */
  readonly secret?: true;
  readonly shape: z.ZodType<T, string | undefined>;
}

const wholeNumber = (least: number, most: number) => {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(least, error).max(most, error));
};

const oneOf = <T extends string>(...choices: [T, ...T[]]) => z.enum(choices, `must be one of ${choices.join(', ')}`);

const limit = (name: string, fallback: number, meaning: string) => ({
  name,
  meaning,
  fallback: String(fallback),
  shape: wholeNumber(1, 2 ** 31 - 1),
});

/** Everything that the environment can set. docs/configuration.md is generated from this. */
export const VARIABLES = {
  databaseUrl: {
    name: 'VARCO_DATABASE_URL',
    meaning: '`sqlite:PATH`, or `mysql://user:password@host:port/database` for MySQL and MariaDB.',
    fallback: 'sqlite:./varco.db',
    secret: true,
    shape: z.string(),
  },
  host: { name: 'VARCO_HOST', meaning: 'The address to listen on.', fallback: '127.0.0.1', shape: z.string() },
  port: {
    name: 'VARCO_PORT',
    meaning: 'The port to listen on. 0 takes a free one.',
    fallback: '4000',
    shape: wholeNumber(0, 65535),
  },
  publicUrl: {
    name: 'VARCO_PUBLIC_URL',
    meaning: "Where callers reach the gateway. Built from host and port if unset, never from a request's headers.",
    shape: z
      .url({ protocol: /^https?$/, error: 'must be an http:// or https:// address' })
      .transform((url) => url.replace(/\/+$/, ''))
      .optional(),
  },
  timeZone: {
    name: 'VARCO_TIME_ZONE',
    meaning: "The zone in which a bare date is a day. Never the machine's, so that all nodes agree.",
    fallback: 'UTC',
    shape: z.string().refine((zone) => IANAZone.isValidZone(zone), 'must be a time zone such as Europe/Rome'),
  },
  logLevel: {
    name: 'VARCO_LOG_LEVEL',
    meaning: 'How much the JSON log on standard error says: `debug`, `info`, `warn`, `error` or `silent`.',
    fallback: 'info',
    shape: oneOf('debug', 'info', 'warn', 'error', 'silent'),
  },
  maxPageSize: limit('VARCO_MAX_PAGE_SIZE', 1000, 'The largest `first` of a page.'),
  maxChecks: limit('VARCO_MAX_CHECKS', 5000, 'The most requests in one `checks`.'),
  maxFileBytes: limit('VARCO_MAX_FILE_BYTES', 200 * 2 ** 20, 'The size of the largest policy file.'),
} as const satisfies Record<string, Variable<unknown>>;

export type Config = { readonly [K in keyof typeof VARIABLES]: z.output<(typeof VARIABLES)[K]['shape']> };
export type Environment = Readonly<Record<string, string | undefined>>;

/** Reports every bad variable at once. An empty variable is an unset one. */
export function readConfig(environment: Environment): Config {
  const faults: string[] = [];
  const entries = Object.entries<Variable<unknown>>(VARIABLES).map(([key, variable]) => {
    const text = textOf(variable, environment) ?? variable.fallback;
    const result = variable.shape.safeParse(text);
    const found = variable.secret ? '' : `, not ${JSON.stringify(text)}`;
    if (!result.success) faults.push(`${variable.name} ${result.error.issues[0]?.message ?? 'is wrong'}${found}.`);
    return [key, result.data];
  });
  if (faults.length > 0) throw new VarcoError('BAD_CONFIGURATION', faults.join('\n'));
  return Object.fromEntries(entries) as Config;
}

function textOf({ name, secret }: Variable<unknown>, environment: Environment): string | undefined {
  const given = environment[name] || undefined;
  const file = secret && environment[`${name}_FILE`];
  if (!file) return given;
  if (given) throw new VarcoError('BAD_CONFIGURATION', `Set ${name} or ${name}_FILE, not both.`);
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF|[\r\n]+$/g, '');
  } catch (error) {
    throw new VarcoError('BAD_CONFIGURATION', `${name}_FILE cannot be read: ${messageOf(error)}`);
  }
}

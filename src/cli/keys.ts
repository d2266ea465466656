import type { Command } from 'commander';
import { VarcoError } from '../core/model/errors';
import { sortedBy } from '../core/model/names';
import { EXPECTED_TIME, printTime, readTime } from '../core/model/time';
import { fold } from '../core/text/fold';
import { verbatim } from '../core/text/sentence';
import { inEnglish } from '../core/text/wording';
import type { Varco } from '../varco';
import { Draft } from '../write/draft';
import { lookUpUser } from '../write/plans/lookups';
import { print, printJson, resultOf, tell, withVarco } from './terminal';

export function addKeysCommands(program: Command): void {
  const keys = program.command('keys').description('manage API keys');
  keys
    .command('create')
    .description('print a new API key, which is not shown again')
    .argument('<login>', 'the user whom it signs in')
    .option('--name <text>', 'what it is for', 'command line')
    .option('--expires <date>', 'its last day, or the instant at which it ends')
    .action((login: string, { name, expires }: { name: string; expires?: string }) =>
      withVarco(async ({ credentials, config }) => {
        const expiresAt = expires === undefined ? null : readTime(expires, 'end', config.timeZone);
        if (expiresAt === undefined)
          throw new VarcoError('BAD_USER_INPUT', verbatim(`--expires takes ${inEnglish(EXPECTED_TIME)}.`));
        print(resultOf(await credentials.createKey(undefined, login, name, expiresAt)).secret);
      }),
    );
  keys
    .command('list')
    .description('list API keys, without their secrets')
    .argument('[login]', "only this user's")
    .option('--json', 'as JSON')
    .action(async (login: string | undefined, { json }: { json?: boolean }) => {
      const listed = await withVarco((varco) => keysOf(varco, login));
      if (json) printJson({ keys: listed });
      else if (listed.length === 0) tell('There are no keys.');
      else
        printTable([
          ['ID', 'LOGIN', 'CREATED', 'EXPIRES', 'LAST USED', 'NAME'],
          ...listed.map(({ id, login, createdAt, expiresAt, lastUsedAt, name }) =>
            [id, login, createdAt, expiresAt, lastUsedAt, name].map((cell) => cell ?? 'never'),
          ),
        ]);
    });
  keys
    .command('revoke')
    .description('end an API key, on every gateway at once')
    .argument('<id>', 'as `keys list` shows it')
    .action((id: string) =>
      withVarco(async ({ credentials }) => {
        resultOf(await credentials.endOne(undefined, 'API_KEY', id));
        print('The key is revoked.');
      }),
    );
}

/** By login, and then oldest first. */
async function keysOf({ replica, accounts, clock }: Varco, login: string | undefined) {
  const { snapshot } = await replica.current();
  const draft = new Draft(snapshot, clock());
  const users =
    login === undefined
      ? snapshot.livingUsers().map(({ record }) => record)
      : [resultOf({ result: lookUpUser(draft, login, []), problems: draft.problems })];
  const sorted = sortedBy(users, (user) => fold(user.login));
  const keys = await accounts.keysOf(sorted.map(({ id }) => id));
  return sorted.flatMap((user, index) =>
    (keys[index] ?? [])
      .sort((a, b) => a.createdAt - b.createdAt)
      .map(({ id, name, createdAt, expiresAt, lastUsedAt }) => ({
        id,
        login: user.login,
        name,
        createdAt: printTime(createdAt),
        expiresAt: expiresAt === null ? null : printTime(expiresAt),
        lastUsedAt: lastUsedAt === null ? null : printTime(lastUsedAt),
      })),
  );
}

function printTable(rows: string[][]): void {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  for (const row of rows)
    print(
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    );
}

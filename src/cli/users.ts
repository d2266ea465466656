import type { Command } from 'commander';
import { totalsOf } from '../core/model/change-totals';
import { inEnglish } from '../core/text/wording';
import { releaseLogin } from '../write/plans/users';
import { printChange } from './change-summary';
import { addImportCommands } from './import';
import { print, resultOf, tell, withVarco } from './terminal';

export function addUsersCommands(program: Command): void {
  const users = program.command('users').description('import, export and look after users');
  addImportCommands(users);
  users
    .command('reset-password')
    .description("print a one-time password; it clears a lock-out, and ends the user's sessions and keys")
    .argument('<login>', "the user's login")
    .action((login: string) =>
      withVarco(async ({ credentials }) => {
        print(resultOf(await credentials.resetPassword(undefined, login)));
        tell("It must be changed at the first sign-in. The user's sessions and API keys have ended.");
      }),
    );
  users
    .command('unlock')
    .description('clear a lock-out, and let in again an account that was refused as unused')
    .argument('<login>', "the user's login")
    .action((login: string) =>
      withVarco(async ({ credentials }) => resultOf(await credentials.unlock(undefined, login))),
    );
  users
    .command('release-login')
    .description("let someone else take a deleted or renamed user's login")
    .argument('<login>', 'a reserved login')
    .option('--yes', 'do it; without this, the command only says what would follow')
    .option('--reason <text>', 'say why, for the change log')
    .action((login: string, { yes, reason }: { yes?: boolean; reason?: string }) =>
      withVarco(async ({ writer }) => {
        const result = await writer.write({
          actorId: null,
          entryPoint: 'COMMAND_LINE',
          reason: reason ?? null,
          dryRun: !yes,
          plan: (draft) => releaseLogin(draft, login),
        });
        resultOf({ result, problems: result.problems });
        result.notices.map(inEnglish).forEach(tell);
        if (yes || result.edits.length === 0) printChange(totalsOf(result.edits), result.revision, false);
        else {
          tell('Nothing was written. Add --yes to free the login.');
          process.exitCode = 1;
        }
      }),
    );
}

import type { Command } from 'commander';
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
}

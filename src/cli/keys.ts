import type { Command } from 'commander';
import { print, withVarco } from './terminal';

export function addKeysCommands(program: Command): void {
  program
    .command('keys')
    .description('manage API keys')
    .command('create')
    .description('print a new API key, which is not shown again')
    .argument('<login>', 'the user whom it signs in')
    .option('--name <text>', 'what it is for', 'command line')
    .action((login: string, { name }: { name: string }) =>
      withVarco(async ({ apiKeys }) => print(await apiKeys.create(login, name))),
    );
}

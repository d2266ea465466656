#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { messageOf, VarcoError } from '../core/model/errors';
import { addApplyCommand } from './apply';
import { addCheckCommand } from './check';
import { addDiffCommand } from './diff';
import { addExportCommand } from './export';
import { addKeysCommands } from './keys';
import { addLdapCommands } from './ldap';
import { addServeCommand } from './serve';
import { packageFile, printFailure, tell } from './terminal';
import { addTestCommand } from './test';
import { addTypesCommand } from './types';
import { addUsersCommands } from './users';
import { addValidateCommand } from './validate';

const { version } = JSON.parse(packageFile('package.json').toString()) as { version: string };

const program = new Command('varco')
  .description(
    'A GraphQL authorization gateway. Commands work on the database that VARCO_DATABASE_URL names, or with --url through a gateway.',
  )
  .version(version)
  .showHelpAfterError('Add --help for the usage.')
  .exitOverride();

for (const add of [
  addServeCommand,
  addValidateCommand,
  addTestCommand,
  addDiffCommand,
  addApplyCommand,
  addExportCommand,
  addCheckCommand,
  addKeysCommands,
  addUsersCommands,
  addLdapCommands,
  addTypesCommand,
])
  add(program);

// A reader such as `head` may go before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  tell(`Cannot write the output: ${error.message}`);
  process.exit(1);
});

// Until the arguments are understood, which they may never be.
let wantsJson = process.argv.includes('--json');
program.hook('preAction', (_program, command) => {
  wantsJson = command.opts().json === true;
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    if (wantsJson && error.exitCode !== 0) printFailure('BAD_USAGE', error.message.replace(/^error: /, ''));
    return;
  }
  process.exitCode = 1;
  const isExpected = error instanceof VarcoError;
  tell(isExpected ? error.message : String(error instanceof Error ? error.stack : error));
  if (wantsJson) printFailure(isExpected ? error.code : 'INTERNAL_SERVER_ERROR', messageOf(error));
});

import * as client from '../../src/client';
import * as shield from '../../src/client/shield';
import { REMOTE_VARIABLES, VARIABLES } from '../../src/runtime/variables';
import { commandLine } from '../support/command';

async function commandsAndFlags(run, path = []) {
  const { stdout } = await run(...path, '--help');
  const [usage, commands = ''] = stdout.split('\nCommands:\n');
  const flags = [...usage.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) =>
    ['varco', ...path, flag].join(' '),
  );
  const names = [...commands.matchAll(/^ {2}(\w[\w-]*)/gm)].map(([, name]) => name).filter((name) => name !== 'help');
  return flags.concat(...(await Promise.all(names.map((name) => commandsAndFlags(run, [...path, name])))));
}

/** Every name that a program may rely on, beside those of the two schemas. */
export const publicNames = async () =>
  [
    ...(await commandsAndFlags((await commandLine()).run)),
    ...Object.values({ ...VARIABLES, ...REMOTE_VARIABLES }).map(({ name }) => name),
    ...Object.keys({ ...client, ...shield }).map((name) => `client ${name}`),
  ].sort();

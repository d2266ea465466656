import type { Command } from 'commander';
import { exportText } from '../sources/policy-file/export-text';
import { gatewayFor, urlOption, type RemoteFlags } from './remote';
import { print, withVarco } from './terminal';

const EXPORT = 'query ($format: PolicyFormat!) { policyExport(format: $format) }';

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('print the whole policy as a policy file, without built-ins or secrets')
    .option('--json', 'as JSON instead of YAML')
    .addOption(urlOption())
    .action(async (flags: RemoteFlags & { json?: boolean }) => {
      const format = flags.json ? 'json' : 'yaml';
      const gateway = await gatewayFor(flags);
      const text = await (gateway
        ? gateway.ask<string>(EXPORT, { format: format.toUpperCase() })
        : withVarco(async ({ replica, config }) =>
            exportText((await replica.current()).snapshot, config.timeZone, format),
          ));
      print(text.replace(/\n$/, ''));
    });
}

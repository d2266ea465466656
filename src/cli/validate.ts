import type { Command } from 'commander';
import { inEnglish } from '../core/text/wording';
import { readConfig } from '../runtime/config';
import { plainFinding } from '../sources/policy-file/outcome';
import { readPolicy } from '../sources/policy-file/read';
import { rehearsePolicy } from '../sources/policy-file/standalone';
import { tellFindings } from './findings';
import { POLICY_ARGUMENT, policySources } from './policy-sources';
import { counted, print, printJson, tell } from './terminal';

interface Flags {
  readonly gateway?: string;
  readonly strict?: boolean;
  readonly json?: boolean;
}

export function addValidateCommand(program: Command): void {
  program
    .command('validate')
    .description('check a policy, with no database; the exit status is 1 on an error')
    .argument('<file...>', POLICY_ARGUMENT)
    .option('--gateway <file>', 'check this gateway file against it too')
    .option('--strict', 'exit with 1 on a warning too')
    .option('--json', 'report as JSON')
    .action(validate);
}

async function validate(paths: string[], { gateway, strict, json }: Flags): Promise<void> {
  const sources = await policySources(paths);
  const result = await rehearsePolicy(readPolicy(sources), readConfig(process.env), Date.now());
  const [errors, warnings] = [result.problems.map(plainFinding), result.warnings.map(plainFinding)];
  const notices = result.notices.map(inEnglish);
  if (gateway !== undefined) {
    // Loaded here, since GraphQL's modules would slow every other command.
    const { inspectGatewayFile } = await import('../api/gateway/inspect.js');
    const found = inspectGatewayFile(gateway, errors.length === 0 ? result.after : undefined);
    errors.push(...found.faults.map((each) => plainFinding({ ...each, file: gateway, code: 'INVALID' })));
    warnings.push(...found.warnings.map((each) => plainFinding({ ...each, file: gateway, code: 'GATEWAY_FILE' })));
    notices.push(...found.notices.map(inEnglish));
  }

  const valid = errors.length === 0 && !(strict && warnings.length > 0);
  if (!valid) process.exitCode = 1;
  if (json) {
    printJson({ valid, files: sources.map(({ name }) => name), errors, warnings, notices });
    return;
  }
  notices.forEach(tell);
  const counts = `${tellFindings(errors, 'error')}, ${tellFindings(warnings, 'warning')}`;
  const files = counted(sources.length + Number(gateway !== undefined), 'file');
  (valid ? print : tell)(`${valid ? 'Valid' : 'Not valid'}: ${counts} in ${files}.`);
}

import type { Command } from 'commander';
import { inEnglish } from '../core/text/wording';
import { changeReport } from '../read/change-report';
import { applyPolicy, type ApplyOptions } from '../sources/policy-file/apply';
import { readPolicy } from '../sources/policy-file/read';
import { printChange } from './change-summary';
import { plainFinding, tellFindings } from './findings';
import { POLICY_ARGUMENT, policySources } from './policy-sources';
import { printPieces, reportAsJson, reportAsText } from './report-printing';
import { beginning, tell, withVarco } from './terminal';

interface Flags extends Omit<ApplyOptions, 'timeZone'> {
  readonly json?: boolean;
}

export function addApplyCommand(program: Command): void {
  program
    .command('apply')
    .description('apply a YAML or JSON policy, all of it or none')
    .argument('<file...>', POLICY_ARGUMENT)
    .option('--dry-run', 'show what would change, and who would gain and lose; write nothing')
    .option('--prune', 'delete what the policy lacks, within the lists that it gives')
    .option('--restore-users', "let a deleted user's login bring that user back")
    .option('--reason <text>', 'say why, for the change log')
    .option('--json', 'report as JSON')
    .action(apply);
}

async function apply(paths: string[], { json, ...options }: Flags): Promise<void> {
  const document = readPolicy(await policySources(paths));
  const { dryRun = false } = options;
  await withVarco(async ({ writer, config }) => {
    const result = await applyPolicy(writer, document, { ...options, timeZone: config.timeZone });
    const { revision, edits } = result;
    const [errors, warnings] = [result.problems.map(plainFinding), result.warnings.map(plainFinding)];
    const notices = result.notices.map(inEnglish);
    if (errors.length > 0) process.exitCode = 1;
    if (json) {
      const written = !dryRun && edits.length > 0;
      const summary = { written, dryRun, revision, changed: edits.length, errors, warnings, notices };
      await printPieces(reportAsJson(await changeReport(result), summary));
      return;
    }
    notices.forEach(tell);
    if (errors.length > 0) {
      tell(`${tellFindings(errors, 'error')}. Nothing was written.`);
      return;
    }
    tellFindings(warnings, 'warning');
    if (dryRun && edits.length > 0)
      await printPieces(reportAsText(await changeReport(result), document.content.timeZone ?? config.timeZone));
    printChange(result, dryRun);
  }, beginning(dryRun));
}

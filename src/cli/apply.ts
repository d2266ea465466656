import type { Command } from 'commander';
import { inEnglish } from '../core/text/wording';
import { changeReport, type ChangeReport } from '../read/change-report';
import { decodeText } from '../sources/decode-text';
import { applyPolicy } from '../sources/policy-file/apply';
import { outcomeOf, type Outcome } from '../sources/policy-file/outcome';
import { inFile, readPolicy, type PolicySource } from '../sources/policy-file/read';
import { printChange } from './change-summary';
import { tellFindings } from './findings';
import { POLICY_ARGUMENT, policySources } from './policy-sources';
import { gatewayFor, urlOption, type Gateway, type RemoteFlags } from './remote';
import { printPieces, reportAsJson, reportAsText } from './report-printing';
import { beginning, printJson, tell, withVarco } from './terminal';

interface Flags extends RemoteFlags {
  readonly dryRun?: boolean;
  readonly prune?: boolean;
  readonly restoreUsers?: boolean;
  readonly reason?: string;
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
    .addOption(urlOption())
    .action(apply);
}

async function apply(paths: string[], flags: Flags): Promise<void> {
  const gateway = await gatewayFor(flags);
  const sources = await policySources(paths);
  if (gateway) return applyThrough(gateway, sources, flags);
  const [document, size] = [readPolicy(sources), sources.reduce((sum, { bytes }) => sum + bytes.length, 0)];
  await withVarco(
    async ({ writer, config }) => {
      const result = await applyPolicy(writer, document, { ...flags, timeZone: config.timeZone });
      const details = flags.dryRun ? await changeReport(result) : undefined;
      await printOutcome(outcomeOf(result, !!flags.dryRun, 'en'), details, flags);
    },
    beginning(flags.dryRun, size),
  );
}

const APPLY = `mutation (
  $text: String!, $name: String!, $moreFiles: [PolicyFileInput!], $details: Boolean!, $reason: String,
  $dryRun: Boolean! = false, $prune: Boolean! = false, $restoreUsers: Boolean! = false
) {
  policyApply(
    text: $text, name: $name, moreFiles: $moreFiles, reason: $reason,
    dryRun: $dryRun, prune: $prune, restoreUsers: $restoreUsers
  ) { report(details: $details) }
}`;

async function applyThrough(gateway: Gateway, sources: readonly PolicySource[], flags: Flags): Promise<void> {
  const { dryRun, prune, restoreUsers, reason } = flags;
  const notices: string[] = [];
  const [first, ...moreFiles] = sources.map(({ name, bytes }) => {
    const { text, notice } = inFile(name, () => decodeText(bytes));
    if (notice) notices.push(`${sources.length > 1 ? `${name}: ` : ''}${inEnglish(notice)}`);
    return { name, text };
  });
  const variables = { ...first, moreFiles, dryRun, prune, restoreUsers, reason, details: !!dryRun };
  const { report } = await gateway.ask<{ report: string }>(APPLY, variables);
  const { records, impact, ...outcome } = JSON.parse(report) as Outcome & Partial<ChangeReport>;
  const details = records && impact && { records, impact };
  if (variables.details && !details)
    notices.push("The records and their impact are left out, since they pass the gateway's VARCO_MAX_FILE_BYTES.");
  await printOutcome({ ...outcome, notices: [...notices, ...outcome.notices] }, details, flags);
}

async function printOutcome(outcome: Outcome, details: ChangeReport | undefined, { json }: Flags): Promise<void> {
  const { errors, warnings, notices, changed, dryRun } = outcome;
  if (errors.length > 0) process.exitCode = 1;
  if (json) {
    if (details) await printPieces(reportAsJson(details, outcome));
    else printJson(outcome);
    return;
  }
  notices.forEach(tell);
  if (errors.length > 0) {
    tell(`${tellFindings(errors, 'error')}. Nothing was written.`);
    return;
  }
  tellFindings(warnings, 'warning');
  if (details && changed > 0) await printPieces(reportAsText(details, outcome.timeZone, outcome.partial));
  printChange(outcome.totals, outcome.revision, dryRun);
}

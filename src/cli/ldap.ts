import type { Command } from 'commander';
import { VarcoError } from '../core/model/errors';
import { verbatim } from '../core/text/sentence';
import { inEnglish } from '../core/text/wording';
import { diagnose } from '../sources/ldap/diagnosis';
import { diagnosisInWords, findingInWords } from '../sources/ldap/in-words';
import type { FinishedRun } from '../sources/ldap/synchroniser';
import { printImpact } from './impact';
import { readPassword } from './password';
import { progressBar } from './progress';
import { beginning, print, tell, withVarco } from './terminal';

const MOST_CHANGES_LISTED = 50;
const collect = (value: string, earlier: string[] = []) => [...earlier, value];

interface SyncFlags {
  readonly dryRun?: boolean;
  readonly force?: boolean;
  readonly json?: boolean;
  readonly adoptUser?: string[];
  readonly adoptGroup?: string[];
  readonly reason?: string;
}

export function addLdapCommands(program: Command): void {
  const ldap = program.command('ldap').description('work with the directory that VARCO_LDAP_URL names');
  ldap
    .command('sync')
    .description("mirror the directory's users, groups and memberships, in one change")
    .option('--dry-run', 'show what would change, and write nothing')
    .option('--force', 'go on even if the result is empty, or many would be blocked or lose a membership')
    .option('--adopt-user <login>', 'give this account to the entry that has its login', collect)
    .option('--adopt-group <key>', 'give this group to the entry that has its name', collect)
    .option('--reason <text>', 'say why, for the change log')
    .option('--json', 'report as JSON')
    .action(sync);
  ldap
    .command('test')
    .description('try each step of reaching and reading the directory')
    .option('--user <login>', "also try this user's sign-in; the password is asked for, or read from standard input")
    .option('--json', 'report as JSON')
    .action(test);
}

/** Even a run that fails is recorded, which is no reason for a database where no directory is set. */
const syncIfAbsent = ({ dryRun }: SyncFlags) => beginning(dryRun || !process.env.VARCO_LDAP_URL);

const sync = ({ json, adoptUser: adoptUsers, adoptGroup: adoptGroups, ...flags }: SyncFlags) =>
  withVarco(async ({ synchroniser }) => {
    const bar = progressBar();
    const onProgress = (count: number) => bar.show('Entries read', count, count);
    const started = await synchroniser.start({
      ...flags,
      adoptUsers,
      adoptGroups,
      onProgress,
      actorId: null,
      startedBy: 'COMMAND_LINE',
    });
    if (!started)
      throw new VarcoError(
        'UNAVAILABLE',
        verbatim('Another sync is running. One whose process was killed is given up after 30 seconds.'),
      );
    const run = await started.finished.finally(() => bar.end());
    const { id, status, dryRun, revision, entriesRead, totals, impact } = run;
    const message = run.message && inEnglish(run.message);
    const findings = run.findings.map((finding) => findingInWords(finding, 'en'));
    if (json)
      print(JSON.stringify({ id, status, dryRun, revision, message, entriesRead, totals, findings, impact }, null, 2));
    else printRun(run);
    if (message) tell(`${message}\nNothing was changed.`);
    if (status !== 'SUCCEEDED') process.exitCode = 1;
  }, syncIfAbsent(flags));

function printRun({ findings, totals, impact, status, dryRun, revision }: FinishedRun): void {
  let changes = 0;
  for (const { action, entity, key, dn, message } of findings) {
    const isChange = !['CONFLICT', 'SKIPPED', 'WARNING'].includes(action);
    if (isChange && ++changes > MOST_CHANGES_LISTED) continue;
    const subject = [action.toLowerCase(), entity, key, !isChange && dn && `(${dn})`].filter(Boolean).join(' ');
    print(`${subject}${message ? `: ${inEnglish(message)}` : ''}`.replace(/\p{Cc}/gu, '\uFFFD'));
  }
  if (changes > MOST_CHANGES_LISTED) print(`… and ${changes - MOST_CHANGES_LISTED} more changes, which --json lists`);
  if (!totals) return;
  const counts = Object.entries(totals).flatMap(([name, count]) =>
    count > 0 ? `${name.replace(/[A-Z]/g, ' $&').toLowerCase()}: ${count}` : [],
  );
  const written = revision === null ? 'Nothing to change' : `Written as revision ${revision}`;
  print([status === 'REFUSED' ? 'Refused' : dryRun ? 'Dry run, nothing written' : written, ...counts].join('; ') + '.');
  if (impact) printImpact(impact);
}

const test = ({ user, json }: { user?: string; json?: boolean }) =>
  withVarco(async ({ config, replica, loginLog, clock }) => {
    const { snapshot } = await replica.current();
    const trial =
      user === undefined
        ? undefined
        : loginLog.trial(snapshot, { login: user, password: await readPassword(), time: clock() });
    const diagnosis = diagnosisInWords(await diagnose(config, snapshot, clock(), trial), 'en');
    if (!diagnosis.ok) process.exitCode = 1;
    if (json) {
      print(JSON.stringify(diagnosis, null, 2));
      return;
    }
    for (const { name, ok, milliseconds, detail, advice } of diagnosis.steps) {
      print(`${ok ? 'ok    ' : 'FAILED'} ${name.padEnd(8)} ${`${milliseconds} ms`.padStart(8)}  ${detail}`.trimEnd());
      if (advice) print(`       ${advice}`);
    }
    if (diagnosis.samples.length > 0) print('The first users, as they would be mapped:');
    for (const { dn, ...mapped } of diagnosis.samples) print(`  ${JSON.stringify(dn)}\n    ${JSON.stringify(mapped)}`);
  }, 'pretend');

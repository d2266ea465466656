import { InvalidArgumentError, Option, type Command } from 'commander';
import { VarcoError } from '../core/model/errors';
import { quote } from '../core/text/quote';
import { verbatim } from '../core/text/sentence';
import { inEnglish } from '../core/text/wording';
import { impactReport } from '../read/impact-report';
import type { Mapping } from '../sources/spreadsheet/columns';
import { templateOf, userRowsOf } from '../sources/spreadsheet/export';
import type { ImportOptions, ImportReport } from '../sources/spreadsheet/import';
import { columnsOf, placed, rejectedRows, totalsOf, type PlacedFinding } from '../sources/spreadsheet/report';
import { writeSheet } from '../sources/spreadsheet/sheets/files';
import { printImpact } from './impact';
import { progressBar } from './progress';
import { beginning, print, readInput, tell, withVarco, writeOutput } from './terminal';

const MOST_ROWS_LISTED = 50;

interface Flags extends ImportOptions {
  readonly dryRun?: boolean;
  readonly json?: boolean;
  readonly map?: Mapping[];
  readonly rejected?: string;
  readonly reason?: string;
}

function addMapping(argument: string, earlier: Mapping[] = []): Mapping[] {
  const [, column, field] = /^(.+)=([^=]+)$/s.exec(argument) ?? [];
  if (column === undefined || field === undefined) throw new InvalidArgumentError('Write it as COLUMN=FIELD.');
  return [...earlier, { column: column.trim(), field: field.trim() }];
}

export function addImportCommands(users: Command): void {
  users
    .command('import')
    .description('create and update users from a CSV, TSV or XLSX file, in one change')
    .argument('<file>', 'the file, or - for standard input')
    .option('--dry-run', 'show what would change, and write nothing')
    .option('--skip-invalid', 'import the good rows even if others are bad')
    .option('--rejected <file>', 'save the bad rows as CSV, to mend')
    .addOption(
      new Option('--mode <mode>', 'only create, only update, or both')
        .choices(['create', 'update', 'both'])
        .default('both'),
    )
    .option('--map <column=field>', 'say what a column is, by header or number; the field may be "ignore"', addMapping)
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2026').choices(['day-first', 'month-first']))
    .option('--sheet <name>', "the workbook's sheet")
    .option('--clear-empty', 'an empty cell clears its field')
    .option('--replace-memberships', "remove a user's groups or profiles that their cell does not list")
    .option('--reason <text>', 'say why, for the change log')
    .option('--json', 'report as JSON')
    .action(importUsers);

  for (const [name, description] of [
    ['export', 'write all users as a sheet that imports back unchanged'],
    ['template', 'write an empty sheet to fill in'],
  ] as const) {
    users
      .command(name)
      .description(description)
      .argument('[file]', 'a .csv or .xlsx file; CSV on standard output if omitted')
      .option('--xlsx', 'as XLSX, whatever the name')
      .action((file: string | undefined, { xlsx }: { xlsx?: boolean }) =>
        withVarco(async ({ replica, config }) => {
          if (/\.(xls|ods)$/i.test(file ?? ''))
            throw new VarcoError('BAD_USER_INPUT', verbatim('Varco writes .csv and .xlsx files.'));
          const { snapshot } = await replica.current();
          const rows = name === 'export' ? userRowsOf(snapshot, config.timeZone) : [templateOf(snapshot)];
          await writeOutput(file, await writeSheet(rows, xlsx || /\.xlsx$/i.test(file ?? '') ? 'xlsx' : 'csv'));
        }),
      );
  }
}

async function importUsers(file: string, flags: Flags): Promise<void> {
  const bytes = await readInput(file);
  await withVarco(async ({ importer }) => {
    const bar = progressBar();
    bar.show('Reading', 0, 1);
    const onProgress = (done: number, total: number) =>
      bar.show(done < total ? 'Checking rows' : 'Finishing', done, total);
    const author = { actorId: null, reason: flags.reason ?? null, dryRun: flags.dryRun };
    const report = await importer
      .run(bytes, { ...flags, mappings: flags.map, onProgress }, author)
      .finally(() => bar.end());
    const { result } = report;
    const impact = flags.dryRun && result.problems.length === 0 ? await impactReport(result) : undefined;

    if (flags.json) print(JSON.stringify({ ...summaryOf(report, flags), impact }, null, 2));
    else printReport(file, report, flags);
    if (impact && !flags.json) printImpact(impact);
    for (const { message } of result.problems) tell(inEnglish(message));
    if (result.problems.length > 0) process.exitCode = 1;
    if (flags.rejected !== undefined && report.errors.length > 0)
      await writeOutput(flags.rejected, rejectedRows(report, 'en'));
  }, beginning(flags.dryRun));
}

const changingRowsOf = ({ actions }: ImportReport) =>
  [...actions]
    .filter(([, action]) => action === 'CREATED' || action === 'UPDATED')
    .map(([{ row, login }, action]) => ({ line: row.line, login, action }));

const policyWarningsOf = ({ result }: ImportReport) =>
  result.warnings.map(({ code, message, path: [line] }) => ({ line, code, message: inEnglish(message) }));

function summaryOf(report: ImportReport, { dryRun = false }: Flags) {
  const { revision, edits, problems, notices } = report.result;
  return {
    written: !dryRun && edits.length > 0,
    dryRun,
    revision,
    changed: edits.length,
    ...totalsOf(report),
    columns: columnsOf(report),
    refusals: problems.map(({ message }) => inEnglish(message)),
    notices: notices.map(inEnglish),
    errors: report.errors.map((error) => placed(error, 'en')),
    warnings: report.warnings.map((warning) => placed(warning, 'en')),
    policyWarnings: policyWarningsOf(report),
    rows: dryRun ? changingRowsOf(report) : undefined,
  };
}

function printReport(file: string, report: ImportReport, { dryRun }: Flags): void {
  const { result } = report;
  const columns = columnsOf(report);
  // Without a recognised header, the first row is someone's data, a password perhaps.
  if (columns.some(({ fields }) => fields.length > 0)) {
    print('Columns:');
    for (const { header, fields, isPassword, needsMapping } of columns) {
      const unread = needsMapping ? 'not understood' : isPassword ? 'ignored, as passwords are' : 'ignored';
      print(`  ${quote(header)} → ${fields.join(', ') || unread}`);
    }
  }
  for (const notice of result.notices) tell(inEnglish(notice));
  const describe = (kind: string, { line, column, value, message }: PlacedFinding) =>
    tell(
      `${file}: line ${line}${column === null ? '' : `, column ${quote(column)}, value ${quote(value ?? '')}`}: ${kind}${message}`,
    );
  for (const warning of report.warnings) describe('warning: ', placed(warning, 'en'));
  for (const { line, code, message } of policyWarningsOf(report))
    tell(`${file}: line ${line}: warning ${code}: ${message}`);
  for (const error of report.errors) describe('', placed(error, 'en'));
  if (result.problems.length > 0) return;

  const rows = dryRun ? changingRowsOf(report) : [];
  for (const { action, login } of rows.slice(0, MOST_ROWS_LISTED))
    print(`${action === 'CREATED' ? 'create' : 'update'} ${login}`);
  if (rows.length > MOST_ROWS_LISTED) print(`… and ${rows.length - MOST_ROWS_LISTED} more`);
  const totals = Object.entries(totalsOf(report)).map(([what, count]) => `${count} ${what}`);
  const written = result.edits.length > 0 ? `Written as revision ${result.revision}` : 'Nothing to change';
  print(`${dryRun ? 'Dry run, nothing written' : written}: ${totals.join(', ')}.`);
}

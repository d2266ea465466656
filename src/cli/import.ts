import { InvalidArgumentError, Option, type Command } from 'commander';
import { VarcoError } from '../core/model/errors';
import { quote } from '../core/text/quote';
import { verbatim } from '../core/text/sentence';
import type { Mapping } from '../sources/spreadsheet/columns';
import { templateOf, userRowsOf } from '../sources/spreadsheet/export';
import type { ImportOptions } from '../sources/spreadsheet/import';
import { rejectedRows, type PlacedFinding } from '../sources/spreadsheet/report';
import { writeSheet } from '../sources/spreadsheet/sheets/files';
import { summaryOf, type ImportSummary } from '../sources/spreadsheet/summary';
import { printImpact } from './impact';
import { progressBar } from './progress';
import { gatewayFor, urlOption, type Gateway, type RemoteFlags } from './remote';
import { beginning, print, printJson, readInput, tell, withVarco, writeOutput } from './terminal';

const MOST_ROWS_LISTED = 50;

interface Flags extends ImportOptions, RemoteFlags {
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
    .addOption(urlOption())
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

interface Imported {
  readonly summary: ImportSummary;
  readonly rejectedCsv: Buffer | undefined;
}

async function importUsers(file: string, flags: Flags): Promise<void> {
  const gateway = await gatewayFor(flags);
  const bytes = await readInput(file);
  const { summary, rejectedCsv } = await (gateway ? importThrough(gateway, bytes, flags) : importHere(bytes, flags));
  if (flags.json) printJson(summary);
  else printReport(file, summary);
  summary.refusals.forEach(tell);
  if (summary.refusals.length > 0) process.exitCode = 1;
  if (flags.rejected !== undefined && rejectedCsv) await writeOutput(flags.rejected, rejectedCsv);
}

const importHere = (bytes: Buffer, flags: Flags): Promise<Imported> =>
  withVarco(
    async ({ importer }) => {
      const bar = progressBar();
      bar.show('Reading', 0, 1);
      const onProgress = (done: number, total: number) =>
        bar.show(done < total ? 'Checking rows' : 'Finishing', done, total);
      const author = { actorId: null, reason: flags.reason ?? null, dryRun: flags.dryRun };
      const report = await importer
        .run(bytes, { ...flags, mappings: flags.map, onProgress }, author)
        .finally(() => bar.end());
      const rejectedCsv =
        flags.rejected !== undefined && report.errors.length > 0 ? rejectedRows(report, 'en') : undefined;
      return { summary: await summaryOf(report, !!flags.dryRun, 'en'), rejectedCsv };
    },
    beginning(flags.dryRun, bytes.length),
  );

const IMPORT = `mutation ($input: UsersImportInput!, $reason: String, $dryRun: Boolean! = false, $withRejected: Boolean!) {
  usersImport(input: $input, reason: $reason, dryRun: $dryRun) { report rejectedCsv @include(if: $withRejected) }
}`;

async function importThrough(gateway: Gateway, bytes: Buffer, flags: Flags): Promise<Imported> {
  const { skipInvalid, sheet, clearEmpty, replaceMemberships, map: mappings, dryRun, reason } = flags;
  const [mode, dateOrder] = [flags.mode, flags.dateOrder].map((choice) => choice?.toUpperCase().replace('-', '_'));
  const input = {
    file: bytes.toString('base64'),
    mode,
    dateOrder,
    mappings,
    skipInvalid,
    sheet,
    clearEmpty,
    replaceMemberships,
  };
  const variables = { input, dryRun, reason, withRejected: flags.rejected !== undefined };
  const { report, rejectedCsv } = await gateway.ask<{ report: string; rejectedCsv?: string | null }>(IMPORT, variables);
  return {
    summary: JSON.parse(report) as ImportSummary,
    rejectedCsv: rejectedCsv ? Buffer.from(rejectedCsv) : undefined,
  };
}

function printReport(file: string, summary: ImportSummary): void {
  const { columns, dryRun, rows = [], impact } = summary;
  // Without a recognised header, the first row is someone's data, a password perhaps.
  if (columns.some(({ fields }) => fields.length > 0)) {
    print('Columns:');
    for (const { header, fields, isPassword, needsMapping } of columns) {
      const unread = needsMapping ? 'not understood' : isPassword ? 'ignored, as passwords are' : 'ignored';
      print(`  ${quote(header)} → ${fields.join(', ') || unread}`);
    }
  }
  summary.notices.forEach(tell);
  const describe = (kind: string, { line, column, value, message }: PlacedFinding) =>
    tell(
      `${file}: line ${line}${column === null ? '' : `, column ${quote(column)}, value ${quote(value ?? '')}`}: ${kind}${message}`,
    );
  for (const warning of summary.warnings) describe('warning: ', warning);
  for (const { line, code, message } of summary.policyWarnings)
    tell(`${file}: line ${line}: warning ${code}: ${message}`);
  for (const error of summary.errors) describe('', error);
  if (summary.refusals.length > 0) return;

  for (const { action, login } of rows.slice(0, MOST_ROWS_LISTED))
    print(`${action === 'CREATED' ? 'create' : 'update'} ${login}`);
  if (rows.length > MOST_ROWS_LISTED) print(`… and ${rows.length - MOST_ROWS_LISTED} more`);
  const totals = (['created', 'updated', 'unchanged', 'skipped', 'rejected'] as const).map(
    (what) => `${summary[what]} ${what}`,
  );
  const written = summary.written ? `Written as revision ${summary.revision}` : 'Nothing to change';
  print(`${dryRun ? 'Dry run, nothing written' : written}: ${totals.join(', ')}.`);
  if (impact) printImpact(impact);
}

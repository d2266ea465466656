import { inWords, type Language } from '../../core/text/wording';
import { impactReport } from '../../read/impact-report';
import type { ImportReport } from './import';
import { columnsOf, placed, totalsOf } from './report';

export type ImportSummary = Awaited<ReturnType<typeof summaryOf>>;

const changingRowsOf = ({ actions }: ImportReport) =>
  [...actions]
    .filter(([, action]) => action === 'CREATED' || action === 'UPDATED')
    .map(([{ row, login }, action]) => ({ line: row.line, login, action }));

/** How an import went, as plain JSON. */
export async function summaryOf(report: ImportReport, dryRun: boolean, language: Language) {
  const { result } = report;
  const { revision, edits, problems, notices, warnings } = result;
  return {
    written: !dryRun && edits.length > 0,
    dryRun,
    revision,
    changed: edits.length,
    ...totalsOf(report),
    columns: columnsOf(report),
    refusals: problems.map(({ message }) => inWords(message, language)),
    notices: notices.map((notice) => inWords(notice, language)),
    errors: report.errors.map((error) => placed(error, language)),
    warnings: report.warnings.map((warning) => placed(warning, language)),
    policyWarnings: warnings.map(({ code, message, path: [line] }) => ({
      line,
      code,
      message: inWords(message, language),
    })),
    rows: dryRun ? changingRowsOf(report) : undefined,
    impact: dryRun && problems.length === 0 ? await impactReport(result) : undefined,
  };
}

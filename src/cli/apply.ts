import type { Command } from 'commander';
import { inEnglish } from '../core/text/wording';
import { applyPolicyFile, type ApplyOptions } from '../sources/policy-file/apply';
import { atPlace } from '../sources/yaml/places';
import { printChange } from './change-summary';
import { beginning, counted, readInput, tell, withVarco } from './terminal';

const MOST_ERRORS_SHOWN = 1000;

export function addApplyCommand(program: Command): void {
  program
    .command('apply')
    .description('apply a YAML or JSON policy file, all of it or none')
    .argument('<file>', 'the policy file, or - for standard input')
    .option('--dry-run', 'show what would change, and write nothing')
    .option('--prune', 'delete what the file lacks, within the sections that it gives')
    .option('--restore-users', "let a deleted user's login bring that user back")
    .option('--reason <text>', 'say why, for the change log')
    .action(async (file: string, options: Omit<ApplyOptions, 'timeZone'>) => {
      const bytes = await readInput(file);
      await withVarco(async ({ writer, config }) => {
        const result = await applyPolicyFile(writer, bytes, { ...options, timeZone: config.timeZone });
        result.notices.map(inEnglish).forEach(tell);
        if (result.problems.length === 0) {
          for (const { line, column, code, message } of result.warnings)
            tell(`${file}:${line}:${column}: warning ${code}: ${inEnglish(message)}`);
          printChange(result, options.dryRun);
          return;
        }
        for (const problem of result.problems.slice(0, MOST_ERRORS_SHOWN)) tell(inEnglish(atPlace(file, problem)));
        const rest =
          result.problems.length > MOST_ERRORS_SHOWN ? `, of which these are the first ${MOST_ERRORS_SHOWN}` : '';
        tell(`${counted(result.problems.length, 'error')}${rest}. Nothing was written.`);
        process.exitCode = 1;
      }, beginning(options.dryRun));
    });
}

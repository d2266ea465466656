import { writeFile } from 'node:fs/promises';
import { InvalidArgumentError, type Command } from 'commander';
import { messageOf, VarcoError } from '../core/model/errors';
import { verbatim } from '../core/text/sentence';
import { readConfig } from '../runtime/config';
import { tellFindings } from './findings';
import { filesAt, TEST_FILE } from './policy-sources';
import { counted, print, printJson, tell } from './terminal';
import { coverageLines, coverageOf } from './test-coverage';
import { junitOf, junitOfError } from './test-junit';
import { failureLines } from './test-report';
import { TestRun } from './test-run';

interface Flags {
  readonly json?: boolean;
  readonly junit?: string;
  readonly coverage?: boolean;
}

/** `--junit *.test.yaml` would otherwise overwrite the first of them. */
function reportPath(path: string): string {
  if (path === '-' || /\.(ya?ml|json)$/i.test(path)) throw new InvalidArgumentError('Name the XML file to write.');
  return path;
}

export function addTestCommand(program: Command): void {
  program
    .command('test')
    .description("run a policy's tests, with no database; the exit status is 1 on a failure, or if no case ran")
    .argument('<file...>', 'test files, or folders with *.test.yaml')
    .option('--coverage', 'list the rights, denials and links that decided no case')
    .option('--junit <file>', 'also write the results there, as JUnit XML', reportPath)
    .option('--json', 'report as JSON')
    .action(test);
}

async function test(paths: string[], { json, junit, coverage }: Flags): Promise<void> {
  const run = await runAll(paths, coverage === true).catch(async (error: unknown) => {
    // Else CI would show the report of an earlier run.
    await writeReport(junit, junitOfError(messageOf(error)));
    throw error;
  });
  const { tests, errors, warnings, notices } = run;
  const failed = tests.filter(({ passed }) => !passed);
  const passed = tests.length > 0 && failed.length === 0 && errors.length === 0;
  if (!passed) process.exitCode = 1;
  const covered = coverage ? coverageOf(run.policies) : undefined;

  if (!json) {
    notices.forEach(tell);
    tellFindings(warnings, 'warning');
    const errorCount = tellFindings(errors, 'error');
    for (const { file, line, column, name, failures } of failed)
      print([`${file}:${line}:${column}: FAILED: ${name}`, ...failureLines(failures, '  '), ''].join('\n'));
    if (covered && tests.length > 0) print([...coverageLines(covered), ''].join('\n'));
    const counts =
      tests.length > 0
        ? `${counted(tests.length - failed.length, 'case')} passed, ${failed.length} failed`
        : 'No case ran';
    const skipped = run.files.filter((file) => file.errors.length > 0).length;
    print(`${counts}.${skipped > 0 ? ` ${errorCount} kept ${counted(skipped, 'test file')} from running.` : ''}`);
  }
  await writeReport(junit, junitOf(run.files));
  if (json) printJson({ passed, tests, errors, warnings, notices, coverage: covered });
}

async function runAll(paths: string[], withCoverage: boolean): Promise<TestRun> {
  const run = new TestRun(readConfig(process.env), Date.now(), withCoverage);
  for (const name of filesAt(paths, (each) => TEST_FILE.test(each), 'test file (*.test.yaml)')) await run.add(name);
  return run;
}

async function writeReport(path: string | undefined, xml: string): Promise<void> {
  try {
    // Not `writeOutput`: the step that collects reports often runs as another user.
    if (path !== undefined) await writeFile(path, xml);
  } catch (error) {
    throw new VarcoError('BAD_USER_INPUT', verbatim(`Cannot write ${path ?? ''}: ${messageOf(error)}`));
  }
}

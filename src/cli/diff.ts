import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { recordOf } from '../core/model/changes';
import { VarcoError } from '../core/model/errors';
import { say, verbatim } from '../core/text/sentence';
import { inEnglish } from '../core/text/wording';
import { changeReport } from '../read/change-report';
import { namesOf } from '../read/naming';
import { readConfig, type Config } from '../runtime/config';
import { plainFinding } from '../sources/policy-file/outcome';
import type { ApplyResult } from '../sources/policy-file/apply';
import { readPolicy, type PolicyDocument } from '../sources/policy-file/read';
import { replacementOf } from '../sources/policy-file/replacement';
import { rehearsePolicy } from '../sources/policy-file/standalone';
import { tellFindings } from './findings';
import { policySources } from './policy-sources';
import { printPieces, reportAsJson, reportAsMarkdown, reportAsText } from './report-printing';
import { print, printJson, tell } from './terminal';

interface Flags {
  readonly json?: boolean;
  readonly markdown?: boolean;
  readonly exitCode?: boolean;
}

const MOST_REFUSALS = 5;

export function addDiffCommand(program: Command): void {
  program
    .command('diff')
    .description('show how two policies differ, and who gains and loses, with no database')
    .argument('<old>', 'a policy file or a folder, or several with commas between; an empty file is no policy')
    .argument('<new>', 'the same')
    .option('--markdown', 'as a comment for a pull request')
    .addOption(new Option('--json', 'as JSON').conflicts('markdown'))
    .option('--exit-code', 'exit with 1 if they differ')
    .action(diff);
}

async function diff(oldPaths: string, newPaths: string, { json, markdown, exitCode }: Flags): Promise<void> {
  if (oldPaths === '-' && newPaths === '-')
    throw new VarcoError('BAD_USER_INPUT', verbatim('Only one side can be standard input.'));
  const [config, time] = [readConfig(process.env), Date.now()];
  const old = await rehearsePolicy(await read(oldPaths), config, time);
  const document = await read(newPaths);
  const next = await rehearsePolicy(document, config, time);
  const errors = [...old.problems, ...next.problems].map(plainFinding);
  if (errors.length > 0) {
    process.exitCode = 1;
    if (json) printJson({ errors });
    else tell(`${tellFindings(errors, 'error')}. Nothing was compared.`);
    return;
  }

  const { before, after, edits } = replacementOf(old.after, next.after, time);
  const report = await changeReport({ before, after, edits, time });
  const notices = edits.length > 0 ? await surprisesOf(document, old, next, config) : [];
  const { timeZone } = next;
  if (exitCode && edits.length > 0) process.exitCode = 1;
  if (json) await printPieces(reportAsJson(report, { notices }));
  else if (markdown) await printPieces(reportAsMarkdown(report, notices, timeZone));
  else if (edits.length === 0) print('The policies are the same.');
  else {
    await printPieces(reportAsText(report, timeZone));
    notices.forEach(tell);
  }
}

async function read(paths: string): Promise<PolicyDocument> {
  const named = existsSync(paths) ? [paths] : paths.split(',').filter(Boolean);
  const sources = await policySources(named);
  const [only, ...others] = sources;
  // As git has it for a file that is new, or gone.
  const isNothing = only && others.length === 0 && only.name === named[0] && only.bytes.length === 0;
  return readPolicy(isNothing ? [{ ...only, bytes: Buffer.from('{}') }] : sources);
}

/** A reviewer would take the diff for what the deployment does, and `apply` spares some things and refuses others. */
async function surprisesOf(
  document: PolicyDocument,
  old: ApplyResult,
  next: ApplyResult,
  config: Config,
): Promise<string[]> {
  const applied = await rehearsePolicy(document, config, old.time, old.after);
  if (applied.problems.length > 0)
    return applied.problems
      .slice(0, MOST_REFUSALS)
      .map(({ message }) => inEnglish(say('policyFile.wouldRefuse', { fault: message })));
  const undone = replacementOf(applied.after, next.after, old.time);
  if (undone.size === 0) return [];
  const summary = say('policyFile.wouldLeaveUndone', { records: namesOf(undone.edits.map(recordOf), undone) });
  const leftOut = applied.warnings.filter(({ code }) => code === 'LIST_LEFT_OUT').map(({ message }) => message);
  return [summary, ...applied.notices, ...leftOut].map(inEnglish);
}

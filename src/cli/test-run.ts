import { dirname, isAbsolute, join, resolve } from 'node:path';
import { VarcoError, type Path } from '../core/model/errors';
import { inEnglish } from '../core/text/wording';
import type { Config } from '../runtime/config';
import type { ApplyResult } from '../sources/policy-file/apply';
import { plainFinding, type PlainFinding } from '../sources/policy-file/outcome';
import { readPolicy, type PolicyDocument } from '../sources/policy-file/read';
import { rehearsePolicy } from '../sources/policy-file/standalone';
import { Coverage } from '../sources/policy-file/tests/coverage';
import { readTestFile, type TestDocument } from '../sources/policy-file/tests/read';
import { runTests } from '../sources/policy-file/tests/run';
import { policySources } from './policy-sources';
import { readInput } from './terminal';
import { plainCase, type PlainCase } from './test-report';

export interface TestedPolicy {
  readonly document: PolicyDocument;
  readonly result: ApplyResult;
  readonly timeZone: string;
  readonly coverage: Coverage;
}

/** A file with errors, or whose policy has some, has run no case. */
export interface FileResult {
  readonly name: string;
  readonly errors: readonly PlainFinding[];
  readonly tests: readonly PlainCase[];
}

/** Runs test files one after another. Those that name the same policy share one reading of it. */
export class TestRun {
  readonly files: FileResult[] = [];
  readonly warnings: PlainFinding[] = [];
  readonly notices: string[] = [];
  private readonly policiesByPaths = new Map<string, TestedPolicy>();

  constructor(
    private readonly config: Config,
    private readonly time: number,
    private readonly withCoverage: boolean,
  ) {}

  get tests(): PlainCase[] {
    return this.files.flatMap(({ tests }) => tests);
  }

  /** Those of a policy come once, however many files name it. */
  get errors(): PlainFinding[] {
    const all = this.files.flatMap(({ errors }) => errors);
    return [...new Map(all.map((error) => [JSON.stringify(error), error])).values()];
  }

  get policies(): TestedPolicy[] {
    return [...this.policiesByPaths.values()];
  }

  async add(name: string): Promise<void> {
    let document: TestDocument | undefined;
    try {
      document = readTestFile({ name, bytes: await readInput(name) });
      this.files.push({ name, ...(await this.resultOf(document)) });
    } catch (error) {
      if (!(error instanceof VarcoError)) throw error;
      // The file could not be read or, if it could, its policy.
      const place = document?.place({ path: ['policy'] }) ?? { line: 1, column: 1, path: [] as Path };
      const finding = plainFinding({ ...place, file: name, code: error.code, message: error.sentence });
      this.files.push({ name, errors: [finding], tests: [] });
    }
  }

  private async resultOf(document: TestDocument): Promise<Omit<FileResult, 'name'>> {
    const { name: file, problems, notices } = document;
    this.notices.push(...notices.map((notice) => `${file}: ${inEnglish(notice)}`));
    if (problems.length > 0) return { errors: problems.map((each) => plainFinding({ ...each, file })), tests: [] };
    const { result, timeZone, coverage } = await this.policyOf(document);
    if (result.problems.length > 0) return { errors: result.problems.map(plainFinding), tests: [] };

    const results = await runTests(document, result.after, { ...this.config, timeZone }, this.time);
    this.warnings.push(...results.warnings.map(plainFinding));
    if (this.withCoverage) for (const { decisions } of results.cases) for (const each of decisions) coverage.add(each);
    return {
      errors: results.problems.map(plainFinding),
      tests: results.cases.map((each) => plainCase(each, timeZone)),
    };
  }

  private async policyOf({ name, content }: TestDocument): Promise<TestedPolicy> {
    const paths = (content.policy ?? []).flatMap((path) => (path === undefined ? [] : beside(name, path)));
    const key = JSON.stringify(paths.map((path) => resolve(path)).sort());
    let policy = this.policiesByPaths.get(key);
    if (!policy) {
      const document = readPolicy(await policySources(paths));
      const result = await rehearsePolicy(document, this.config, this.time);
      const timeZone = document.content.timeZone ?? this.config.timeZone;
      this.notices.push(...document.notices.map(inEnglish));
      this.policiesByPaths.set(key, (policy = { document, result, timeZone, coverage: new Coverage(result.edits) }));
    }
    return policy;
  }
}

function beside(file: string, path: string): string {
  const joined = isAbsolute(path) ? path : join(dirname(file), path);
  // Here it is a name, and not standard input.
  return joined === '-' ? './-' : joined;
}

import { failureLines } from './test-report';
import type { FileResult } from './test-run';

/** XML 1.0 has no way to write these, not even as references. */
const UNWRITABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escaped = (text: string, special: RegExp) =>
  text.replace(UNWRITABLE, '\ufffd').replace(special, (character) => `&#${character.charCodeAt(0)};`);

type Attributes = Record<string, string | number>;

function tag(name: string, attributes: Attributes, content: string): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(String(value), /[<>&"\t\n\r]/g)}"`,
  );
  return `<${name}${written.join('')}${content === '' ? '/>' : `>${content}</${name}>`}`;
}

const parent = (name: string, attributes: Attributes, children: readonly string[]) =>
  tag(name, attributes, children.length > 0 ? `\n${children.join('\n')}\n` : '');

const fault = (name: 'failure' | 'error', lines: readonly string[]) =>
  tag(name, { message: lines[0] ?? '' }, escaped(lines.join('\n'), /[<>&\r]/g));

interface Suite {
  readonly name: string;
  readonly tests: FileResult['tests'];
  readonly errors: readonly string[];
}

/** The errors of a file make one case, since that is all that most readers show. */
function countsOf(suites: readonly Suite[]): Attributes {
  const tests = suites.flatMap((suite) => suite.tests);
  const errors = suites.filter((suite) => suite.errors.length > 0).length;
  return { tests: tests.length + errors, failures: tests.filter(({ passed }) => !passed).length, errors };
}

function suiteOf(suite: Suite): string {
  const { name: classname, tests, errors } = suite;
  const cases = tests.map(({ name, file, line, passed, failures }) =>
    parent('testcase', { name, classname, file, line }, passed ? [] : [fault('failure', failureLines(failures))]),
  );
  if (errors.length > 0) cases.push(parent('testcase', { name: classname, classname }, [fault('error', errors)]));
  return parent('testsuite', { name: classname, ...countsOf([suite]) }, cases);
}

const documentOf = (suites: readonly Suite[]) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${parent('testsuites', countsOf(suites), suites.map(suiteOf))}\n`;

export const junitOf = (files: readonly FileResult[]): string =>
  documentOf(
    files.map((each) => ({
      ...each,
      errors: each.errors.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`),
    })),
  );

/** For a run that came to no file. */
export const junitOfError = (message: string): string =>
  documentOf([{ name: 'varco test', tests: [], errors: [message] }]);

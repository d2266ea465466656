import { quote } from '../../../core/text/quote';
import { say, type Sentence } from '../../../core/text/sentence';
import { readDocument, type Document, type Format } from '../../yaml/document';
import type { Position } from '../../yaml/tree';
import type { PolicySource } from '../read';
import { blockTextFault, plainTextFault } from '../slips';
import { TEST_FILE_SHAPE, type TestFile } from './shape';

export interface TestDocument extends Document<TestFile> {
  readonly name: string;
}

// A name that swallows the line below it would take an expectation out of its case.
const FIELDS = 'user|context|at|kind|allow|deny|conditional|never';
const FIELD_LINE = new RegExp(`^(- +)?((name|${FIELDS}):( |$)|(${FIELDS}) *[:=]? *[[{]|at +\\d{4}-\\S+$)`);
const SWALLOWED_FIELD = new RegExp(`\\s(${FIELDS}):\\S`);

const fieldLineIn = (lines: string[]) => lines.map((line) => line.trim()).find((line) => FIELD_LINE.test(line));

function textFault(value: string, position: Position, typed: string, text: string): Sentence | undefined {
  if (position.field === 'name' && (SWALLOWED_FIELD.test(value) || fieldLineIn(typed.split(/[\r\n]/).slice(1))))
    return say('yaml.hiddenField', { value: quote(value) });
  return plainTextFault(value, position.field === 'where' ? { ...position, field: 'rule' } : position, typed, text);
}

const FORMAT: Format<TestFile> = {
  shape: TEST_FILE_SHAPE,
  withoutSections: () => say('policyTest.noSections'),
  keyFields: new Set(['login', 'role', 'group', 'profile']),
  plainTextFault: textFault,
  blockTextFault(typed) {
    const line = fieldLineIn(typed.split(/[\r\n]/));
    return line === undefined ? blockTextFault(typed) : say('yaml.fieldInBlock', { line: quote(line) });
  },
};

export function readTestFile({ name, bytes }: PolicySource): TestDocument {
  const document = readDocument(bytes, FORMAT);
  if (document.problems.length > 0) return { name, ...document };
  const problems = (['policy', 'tests'] as const)
    .filter((section) => !document.content[section]?.length)
    .map((section) =>
      document.place({
        code: 'INVALID' as const,
        message: say('policyTest.sectionNeeded', { section }),
        path: [section],
      }),
    );
  return { name, ...document, problems };
}

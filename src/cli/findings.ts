import type { Path } from '../core/model/errors';
import type { Sentence } from '../core/text/sentence';
import { inEnglish } from '../core/text/wording';
import type { FilePlace } from '../sources/policy-file/read';
import { printPath } from '../sources/yaml/places';
import { counted, tell } from './terminal';

const MOST_TOLD = 1000;

/** An error or a warning in a file, as `--json` gives it. */
export interface PlainFinding extends FilePlace {
  readonly path: string;
  readonly code: string;
  readonly message: string;
}

export const plainFinding = ({
  file,
  line,
  column,
  path,
  code,
  message,
}: FilePlace & { path: Path; code: string; message: Sentence }): PlainFinding => ({
  file,
  line,
  column,
  path: printPath(path),
  code,
  message: inEnglish(message),
});

/** In the form that editors can follow. Gives their count in words. */
export function tellFindings(findings: readonly PlainFinding[], kind: 'error' | 'warning'): string {
  for (const { file, line, column, path, code, message } of findings.slice(0, MOST_TOLD)) {
    const about = kind === 'warning' ? `warning ${code}: ` : path && `${path}: `;
    tell(`${file}:${line}:${column}: ${about}${message}`);
  }
  if (findings.length > MOST_TOLD) tell(`These are the first ${MOST_TOLD} ${kind}s. --json gives them all.`);
  return counted(findings.length, kind);
}

import type { PlainFinding } from '../sources/policy-file/outcome';
import { counted, tell } from './terminal';

const MOST_TOLD = 1000;

/** In the form that editors can follow. Gives their count in words. */
export function tellFindings(findings: readonly PlainFinding[], kind: 'error' | 'warning'): string {
  for (const { file, line, column, path, code, message } of findings.slice(0, MOST_TOLD)) {
    const about = kind === 'warning' ? `warning ${code}: ` : path && `${path}: `;
    tell(`${file}:${line}:${column}: ${about}${message}`);
  }
  if (findings.length > MOST_TOLD) tell(`These are the first ${MOST_TOLD} ${kind}s. --json gives them all.`);
  return counted(findings.length, kind);
}

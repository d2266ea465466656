import type { Outcome } from '../core/engine/scopes';
import type { Values } from '../core/model/records';
import { printTime } from '../core/model/time';
import { quote } from '../core/text/quote';
import type { FilePlace } from '../sources/policy-file/read';
import type { CaseResult, Failure } from '../sources/policy-file/tests/run';
import { explain, explanationLines } from './explanation';

/** As `--json` gives it. A `never` that is unproven has neither a context nor an outcome. */
export interface PlainFailure extends Pick<Failure, 'login' | 'role' | 'kind' | 'expected'> {
  readonly context: Values | null;
  readonly at: string;
  readonly outcome: Outcome | null;
  readonly message: string;
  readonly explanation: readonly string[];
}

export interface PlainCase extends FilePlace {
  readonly name: string;
  readonly passed: boolean;
  readonly failures: readonly PlainFailure[];
}

export const plainCase = ({ file, line, column, name, failures }: CaseResult, timeZone: string): PlainCase => ({
  file,
  line,
  column,
  name,
  passed: failures.length === 0,
  failures: failures.map((failure) => plainFailure(failure, timeZone)),
});

function plainFailure(failure: Failure, timeZone: string): PlainFailure {
  const { login, role, kind, time, expected, shown } = failure;
  return {
    login,
    role,
    kind,
    context: shown ? Object.fromEntries(shown.values) : null,
    at: printTime(time),
    expected,
    outcome: shown?.decision.outcome ?? null,
    message: messageOf(failure),
    explanation: shown ? explanationLines(shown.decision.outcome, explain(shown.decision, timeZone)) : [],
  };
}

function messageOf({ login, time, expected, shown, outsideOf = [] }: Failure): string {
  const at = `at ${printTime(time)}`;
  if (!shown) return `Not proven for ${login} ${at}: the rules are too large to settle. A narrower "where" may help.`;
  // In the form of a case's own context, to be pasted there.
  const values = [...shown.values].map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  const situation = `${login}, with ${values.length > 0 ? `{ ${values.join(', ')} }` : 'no context'}, ${at}.`;
  if (expected !== 'NEVER') return `Expected ${expected} for ${situation}`;
  if (outsideOf.length === 0) return `Broken by ${situation}`;
  return `Broken by ${situation} There and then, this user is no member of ${outsideOf.map(quote).join(' or ')}.`;
}

export const failureLines = (failures: readonly PlainFailure[], indent = ''): string[] =>
  failures.flatMap(({ message, explanation }) => [message, ...explanation]).map((line) => indent + line);

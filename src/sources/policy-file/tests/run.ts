import { completeContext, type GivenValues } from '../../../core/engine/context';
import type { Decision } from '../../../core/engine/decision';
import { Engine } from '../../../core/engine/engine';
import { breachOf, type Never } from '../../../core/engine/never';
import type { Outcome } from '../../../core/engine/scopes';
import type { Snapshot } from '../../../core/engine/snapshot';
import { reachedFrom } from '../../../core/engine/walks';
import type { Problem } from '../../../core/model/errors';
import type { RightKind } from '../../../core/model/records';
import type { Warning } from '../../../core/model/warnings';
import { quote } from '../../../core/text/quote';
import { say } from '../../../core/text/sentence';
import type { Config } from '../../../runtime/config';
import { Draft } from '../../../write/draft';
import { rehearsalOn } from '../../../write/rehearsal';
import { applyPolicy } from '../apply';
import { byPlace, distinct, placed } from '../../yaml/places';
import { mergePolicy, type FilePlace } from '../read';
import { CaseReader, type Expectations } from './cases';
import type { TestDocument } from './read';

export interface Failure {
  readonly login: string;
  readonly role: string;
  readonly kind: RightKind;
  readonly time: number;
  readonly expected: Outcome | 'NEVER';
  /** Undefined where a `never` could be neither proven nor broken. */
  readonly shown?: { readonly values: GivenValues; readonly decision: Decision };
  /** The excepted groups to which the user has a way, though not in that context or not at that time. */
  readonly outsideOf?: readonly string[];
}

export interface CaseResult extends FilePlace {
  readonly name: string;
  readonly failures: readonly Failure[];
  /** All that the case asked for. A `never` asks for none. */
  readonly decisions: readonly Decision[];
}

export interface TestResults {
  /** With any of these, no case has run. */
  readonly problems: readonly (Problem & FilePlace)[];
  readonly warnings: readonly (Warning & FilePlace)[];
  readonly cases: readonly CaseResult[];
}

/** Runs a file's cases on a valid policy, which stays as it is. The time zone is the policy's. */
export async function runTests(
  document: TestDocument,
  policy: Snapshot,
  config: Config,
  time: number,
): Promise<TestResults> {
  const place = <T extends Pick<Problem, 'path'>>(finding: T) => ({ ...document.place(finding), file: document.name });
  const [{ users, tests }, { timeZone }] = [document.content, config];
  const redefined = [...placed(users, 'users')].flatMap(([{ login }, path]): Problem | [] =>
    policy.user(login)
      ? { code: 'DUPLICATE', message: say('policyTest.notAFixture', { login: quote(login) }), path }
      : [],
  );
  if (redefined.length > 0) return { problems: redefined.map(place), warnings: [], cases: [] };
  const fixtures = mergePolicy([{ ...document, content: { users } }]);
  const { problems, after, ...applied } = await applyPolicy(rehearsalOn(policy, time, config), fixtures, { timeZone });
  if (problems.length > 0) return { problems, warnings: [], cases: [] };

  const draft = new Draft(after, time);
  const reader = new CaseReader(draft, timeZone);
  const read = [...placed(tests, 'tests')].flatMap(([entry, path]) => {
    const claim = reader.read(entry, path);
    return claim ? { claim, ...place({ path }), name: entry.name?.replace(/\s+/g, ' ').trim() } : [];
  });
  // A fixture may well be odd on purpose, but hardly by a value that nothing lists.
  const warnings = [...applied.warnings.filter(({ code }) => code === 'UNLISTED_VALUE'), ...draft.warnings.map(place)];
  if (draft.problems.length > 0)
    return { problems: distinct(draft.problems.map(place)).sort(byPlace), warnings, cases: [] };
  const cases = read.map(({ claim, file, line, column, name }) => ({
    file,
    line,
    column,
    name: name || `line ${line}`,
    ...('outcomes' in claim ? decide(after, claim) : { failures: prove(after, claim), decisions: [] }),
  }));
  return { problems: [], warnings, cases };
}

function decide(snapshot: Snapshot, { users, outcomes, kind, values, time }: Expectations) {
  const [engine, context] = [new Engine(snapshot, time), completeContext(snapshot, values)];
  const [decisions, failures]: [Decision[], Failure[]] = [[], []];
  for (const { login } of users) {
    for (const [role, expected] of outcomes) {
      const decision = engine.check(login, role, kind, context);
      decisions.push(decision);
      if (decision.outcome !== expected)
        failures.push({ login, role: role.key, kind, time, expected, shown: { values, decision } });
    }
  }
  return { decisions, failures };
}

function prove(snapshot: Snapshot, never: Never): Failure[] {
  const breach = breachOf(snapshot, never);
  if (!breach) return [];
  const [{ user, time, values }, { role, kind, exceptGroups }] = [breach, never];
  const failure: Failure = { login: user.record.login, role: role.key, kind, time, expected: 'NEVER' };
  if (!values) return [failure];
  const decision = new Engine(snapshot, time).check(user, role, kind, completeContext(snapshot, values));
  if (!decision.allowed) return [failure];
  const outsideOf = reachedFrom(snapshot, user).flatMap(({ record }) =>
    record.entity === 'group' && exceptGroups.has(record.id) ? record.key : [],
  );
  return [{ ...failure, shown: { values, decision }, outsideOf }];
}

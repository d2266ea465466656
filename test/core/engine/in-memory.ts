import { readContext } from '../../../src/core/engine/context';
import { Engine } from '../../../src/core/engine/engine';
import { planPolicyFile } from '../../../src/sources/policy-file/apply';
import { readPolicyFile } from '../../../src/sources/policy-file/read';
import { Draft } from '../../../src/write/draft';
import { emptyPolicy } from '../../../src/write/rehearsal';
import { validate } from '../../../src/write/validation/validate';

export const NOW = Date.parse('2026-06-15T12:00:00Z');

const EMPTY = emptyPolicy();

/** Plans and validates a policy file, given as text or as an object, with no database. */
export async function draftOf(policy, { onto = EMPTY, timeZone = 'UTC', prune = false } = {}) {
  const file = readPolicyFile(Buffer.from(typeof policy === 'string' ? policy : JSON.stringify(policy)));
  expect(file.problems).toEqual([]);
  const draft = new Draft(onto, NOW);
  await planPolicyFile(draft, file.content, { timeZone, prune });
  await validate(draft, 'POLICY_FILE');
  return draft;
}

export async function snapshotFrom(policy, options) {
  const draft = await draftOf(policy, options);
  expect(draft.problems).toEqual([]);
  return draft.after;
}

/** Takes a question in the form that the reference model does. */
export const decide = (snapshot, { login, role, kind = 'USE', context, time = NOW }) =>
  new Engine(snapshot, time).check(login, role, kind, readContext(snapshot, context));

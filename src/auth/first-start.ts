import type { Snapshot } from '../engine/snapshot';
import { isGatewayKey } from '../model/built-ins';
import { FIRST_ADMINISTRATOR, planFirstAdministrator } from '../policy/built-ins';
import { planPolicyFile } from '../policy/file/apply';
import { readPolicyFile } from '../policy/file/read';
import { allRecords } from '../policy/lookups';
import type { Varco } from '../varco';
import { issueApiKey } from './api-keys';

export interface FirstStart {
  readonly login: string;
  readonly apiKey: string;
  readonly loadedExample: boolean;
}

const hasNoUsers = (policy: Snapshot) => policy.users.all().length === 0;

const hasOnlyBuiltIns = (policy: Snapshot) =>
  hasNoUsers(policy) &&
  policy.dimensions.size + policy.groups.all().length === 0 &&
  [...allRecords(policy, 'area'), ...allRecords(policy, 'profile')].every(({ key }) => isGatewayKey(key));

/** Gives a database without users its administrator, and an empty one the example too. Of nodes that race, one does. */
export async function prepareFirstStart(varco: Varco, example?: Buffer): Promise<FirstStart | undefined> {
  if (!hasNoUsers((await varco.replica.current()).snapshot)) return undefined;
  const file = example && readPolicyFile(example);
  let created: FirstStart | undefined;
  const { problems } = await varco.writer.write({
    actorId: null,
    entryPoint: 'SYSTEM',
    reason: 'First start',
    plan: async (draft) => {
      if (hasNoUsers(draft.before)) planFirstAdministrator(draft);
      if (file && hasOnlyBuiltIns(draft.before)) await planPolicyFile(draft, file.content, varco.config);
    },
    alongside: async (session, draft) => {
      if (!hasNoUsers(draft.before)) return;
      const apiKey = await issueApiKey(session, draft, FIRST_ADMINISTRATOR, 'first start');
      created = { login: FIRST_ADMINISTRATOR, apiKey, loadedExample: !!file && hasOnlyBuiltIns(draft.before) };
    },
  });
  if (problems[0]) throw new Error(`The first start failed. ${problems[0].message}`);
  return created;
}

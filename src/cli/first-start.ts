import { issueApiKey, setPassword } from '../auth/issue';
import { newOneTimePassword } from '../auth/passwords';
import { allRecords } from '../core/engine/keys';
import type { Snapshot } from '../core/engine/snapshot';
import { isGatewayKey } from '../core/model/built-ins';
import { inEnglish } from '../core/text/wording';
import { planPolicyFile } from '../sources/policy-file/apply';
import { readPolicyFile } from '../sources/policy-file/read';
import type { Varco } from '../varco';
import { FIRST_ADMINISTRATOR, planFirstAdministrator } from '../write/plans/built-ins';
import { settingOf } from '../write/settings/settings';
import { ADMIN_KEY_NAME } from './admin-key';

export interface FirstStart {
  readonly login: string;
  readonly password: string;
  /** Undefined if the operator chose it. */
  readonly apiKey: string | undefined;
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
  const { adminKey } = varco.config;
  const password = newOneTimePassword();
  const passwordHash = await varco.hasher.hash(password);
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
      const { before, after, time } = draft;
      const userId = hasNoUsers(before) ? after.user(FIRST_ADMINISTRATOR)?.record.id : undefined;
      created = undefined;
      if (userId === undefined) return;
      await setPassword(
        session,
        { userId, passwordHash, mustChangePassword: true, time },
        settingOf(after, 'authentication'),
      );
      const name = adminKey === undefined ? 'first start' : ADMIN_KEY_NAME;
      const { secret } = await issueApiKey(session, { userId, name, createdAt: time, expiresAt: null }, adminKey);
      created = {
        login: FIRST_ADMINISTRATOR,
        password,
        apiKey: adminKey === undefined ? secret : undefined,
        loadedExample: !!file && hasOnlyBuiltIns(before),
      };
    },
  });
  if (problems[0]) throw new Error(`The first start failed. ${inEnglish(problems[0].message)}`);
  return created;
}

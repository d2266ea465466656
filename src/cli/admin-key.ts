import { chosenKeyFault } from '../auth/chosen-key';
import { issueChosenKey } from '../auth/issue';
import { isFullAdministrator } from '../core/engine/administrators';
import { VarcoError } from '../core/model/errors';
import { verbatim } from '../core/text/sentence';
import type { Config } from '../runtime/config';
import type { Varco } from '../varco';
import { FIRST_ADMINISTRATOR, planFirstAdministrator } from '../write/plans/built-ins';

// VARCO_ADMIN_KEY counts only as a database gets its first users. So a key that was revoked never comes back.

export const ADMIN_KEY_NAME = 'VARCO_ADMIN_KEY';

export async function refuseWeakAdminKey({ adminKey }: Config): Promise<void> {
  const fault = adminKey !== undefined && (await chosenKeyFault(adminKey));
  if (fault)
    throw new VarcoError(
      'BAD_CONFIGURATION',
      verbatim(`${ADMIN_KEY_NAME} ${fault}. Make one with: openssl rand -hex 32`),
    );
}

/** If the work brings a database its first users, the first administrator joins them, as after a first start. */
export async function withFirstAdministrator<T>(
  varco: Varco,
  work: () => Promise<T>,
  tell: (notice: string) => void,
): Promise<T> {
  const { adminKey } = varco.config;
  const hasUsers = async () => (await varco.replica.latest()).snapshot.users.all().length > 0;
  // A secret that did not arrive. Once there are users, it could not be made good.
  if (process.env[ADMIN_KEY_NAME] === '' && adminKey === undefined && !(await hasUsers()))
    throw new VarcoError('BAD_CONFIGURATION', verbatim(`${ADMIN_KEY_NAME} is empty. Give it a key, or unset it.`));
  if (adminKey === undefined || (await hasUsers())) return work();
  const result = await work();
  if (await hasUsers())
    tell(
      (await grantAdminKey(varco, adminKey))
        ? `${ADMIN_KEY_NAME} is now a key of ${FIRST_ADMINISTRATOR}.`
        : NOT_GRANTED,
    );
  return result;
}

const NOT_GRANTED = `${ADMIN_KEY_NAME} was not used, since the user ${FIRST_ADMINISTRATOR} is no full administrator.`;

async function grantAdminKey({ writer }: Varco, secret: string): Promise<boolean> {
  let isGranted = false;
  await writer.write({
    actorId: null,
    entryPoint: 'SYSTEM',
    reason: 'First administrator',
    plan: (draft) => {
      if (!draft.before.users.byKey(FIRST_ADMINISTRATOR)) planFirstAdministrator(draft);
    },
    alongside: async (session, { after, time }) => {
      const user = after.user(FIRST_ADMINISTRATOR);
      isGranted = !!user && isFullAdministrator(after, user, time);
      if (!user || !isGranted) return;
      const key = { userId: user.record.id, name: ADMIN_KEY_NAME, createdAt: time, expiresAt: null };
      await issueChosenKey(session, key, secret);
    },
  });
  return isGranted;
}

/** What the operator should know, if the key that they set is of no use. */
export async function adminKeyWarning({ config: { adminKey }, authenticator }: Varco): Promise<string | undefined> {
  if (adminKey === undefined || (await authenticator.acceptsKey(adminKey))) return undefined;
  return `${ADMIN_KEY_NAME} signs nobody in. It counts only for the command that gives a database its first users, and not once it is revoked. For another key: npx varco keys create LOGIN`;
}

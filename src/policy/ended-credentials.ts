import { recordOf } from '../model/changes';
import type { UserRecord } from '../model/records';
import { MINUTE } from '../model/time';
import { endCredentialsOf, endSessionsOf, endSessionsOlderThan } from '../store/credentials';
import type { Session } from '../store/database';
import type { Draft } from './draft';
import { settingOf } from './settings/settings';

/** Deletes the credentials that a change ends, so that undoing the change revives none. */
export async function endCredentials(session: Session, { edits, before, time }: Draft): Promise<void> {
  const [blocked, stripped]: [number[], number[]] = [[], []];
  for (const { before: was, after } of edits) {
    if (was?.entity !== 'user' || was.deleted) continue;
    const is = after as UserRecord | null;
    // What was made for a service or a local account is not for a person or a directory's user, nor the reverse.
    if (!is || is.deleted || is.service !== was.service || is.directoryId !== was.directoryId) stripped.push(was.id);
    else if (is.blocked && !was.blocked) blocked.push(was.id);
  }
  await endSessionsOf(session, blocked);
  await endCredentialsOf(session, stripped);

  if (!edits.some((edit) => recordOf(edit).entity === 'setting')) return;
  const { sessionMaxMinutes, sessionIdleMinutes } = settingOf(before, 'authentication');
  await endSessionsOlderThan(session, time - sessionMaxMinutes * MINUTE, time - sessionIdleMinutes * MINUTE);
}

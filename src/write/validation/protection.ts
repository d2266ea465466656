import { isGatewayKey } from '../../core/model/built-ins';
import type { EntryPoint } from '../../core/model/changes';
import { holderIdOf, isRightOrLink, type PolicyRecord } from '../../core/model/records';
import { quote } from '../../core/text/quote';
import { say, together, type Sentence } from '../../core/text/sentence';
import { nameOf } from '../../read/naming';
import type { Draft, Edit } from '../draft';

/** Keeps what Varco ships from everyone, and what an application ships from everything but a policy file. */
export function checkProtection(draft: Draft, edit: Edit, entryPoint: EntryPoint): void {
  if (entryPoint === 'SYSTEM') return;
  const builtIn = builtInTouchedBy(draft, edit.before) ?? builtInTouchedBy(draft, edit.after);
  if (builtIn !== undefined) {
    const message = say('protected.builtIn', { key: quote(builtIn) });
    draft.refuse('RESERVED', message, edit.path);
    return;
  }
  const isOfFile = entryPoint === 'POLICY_FILE';
  const message = isOfFile && mayShip(draft, edit) ? undefined : shippedFault(draft, edit);
  if (message)
    draft.refuse('PROTECTED', isOfFile ? together(message, say('remote.shippedByOperator')) : message, edit.path);
}

/** A new profile's rights need no leave of their own, since only those of a stored one are fixed. */
const mayShip = ({ caller }: Draft, { before, after }: Edit) =>
  !caller || (!before && !!after && !isRightOrLink(after) && caller.isFullAdministrator);

function builtInTouchedBy({ before }: Draft, record: PolicyRecord | null): string | undefined {
  const reserved = (...keys: (string | undefined)[]) => keys.find((key) => key !== undefined && isGatewayKey(key));
  switch (record?.entity) {
    case 'area':
    case 'profile':
      return reserved(record.key);
    case 'function':
      return reserved(record.key, before.areas.byId(record.areaId)?.key);
    case 'role':
      return reserved(record.key, before.functions.byId(record.functionId)?.key);
    case 'right':
    case 'link':
      return reserved(before.profiles.byId(holderIdOf(record))?.record.key);
    default:
      return undefined;
  }
}

function shippedFault(draft: Draft, { before, after }: Edit): Sentence | undefined {
  for (const record of [before, after]) {
    if (record?.entity === 'profile' && record.type !== 'CUSTOM') {
      return say('protected.shippedProfile', { profile: nameOf(record, draft), type: record.type });
    }
    const holder = record && isRightOrLink(record) ? draft.before.profiles.byId(holderIdOf(record))?.record : undefined;
    if (holder?.type === 'SYSTEM') return say('protected.systemProfile', { profile: nameOf(holder, draft) });
    if (record?.entity !== 'group' || !record.system) continue;
    const isKept = (side: PolicyRecord | null) => side?.entity === 'group' && side.system && side.key === record.key;
    if (!isKept(before) || !isKept(after)) {
      return say('protected.systemGroup', { group: nameOf(record, draft) });
    }
  }
  return undefined;
}

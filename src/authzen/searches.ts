import { hash } from 'node:crypto';
import { completeContext, type GivenValues } from '../engine/context';
import { VarcoError } from '../model/errors';
import { sortedBy } from '../model/names';
import { cursorOf, keyOfCursor, pageOf } from '../model/paging';
import { filterInSlices } from '../model/slices';
import { usersAllowed, valuesAllowed } from '../policy/searches';
import type { Asking } from './evaluations';
import { ACTION_SEARCH, read, RESOURCE_SEARCH, SUBJECT_SEARCH, type PageRequest } from './requests';
import { givenValuesOf, isUserType, roleOf } from './translation';

interface Search {
  /** What makes it this search and no other. */
  readonly terms: readonly string[];
  readonly given: GivenValues;
  readonly page: PageRequest;
}

/** A token holds a digest of its search, so that it cannot go on with another. */
async function replyTo(
  { terms, given, page }: Search,
  { maxPageSize }: Asking['config'],
  keys: string[],
  resultOf: (key: string) => object,
) {
  const digest = hash('sha256', JSON.stringify([terms, sortedBy(given, ([key]) => key)]), 'hex').slice(0, 16);
  if (page?.token && !page.token.startsWith(digest))
    throw new VarcoError('BAD_USER_INPUT', 'page.token belongs to a search with other parameters.');
  const afterKey = page?.token ? keyOfCursor(page.token.slice(digest.length)) : undefined;
  const size = Math.min(page?.limit || maxPageSize, maxPageSize);
  const { items, hasNextPage, endKey = '' } = await pageOf(keys, (key) => key, { size, afterKey });
  const next = { next_token: hasNextPage ? digest + cursorOf(endKey) : '' };
  return { results: items.map(resultOf), ...((page || hasNextPage) && { page: next }) };
}

export async function searchSubjects({ caller, config }: Asking, body: unknown): Promise<object> {
  const { snapshot } = caller.engine;
  const request = read(SUBJECT_SEARCH, body);
  const { subject, action, resource, page } = request;
  const given = givenValuesOf(snapshot, request, config.maxContextLength);
  const role = isUserType(subject.type) ? roleOf(snapshot, resource.type, action.name) : undefined;
  const users = role ? await usersAllowed(caller, role.key, 'USE', completeContext(snapshot, given)) : [];
  const terms = ['subject', subject.type, action.name, resource.type, resource.id];
  return replyTo(
    { terms, given, page },
    config,
    users.map(({ record }) => record.login),
    (id) => ({ type: subject.type, id }),
  );
}

export async function searchResources({ caller, config }: Asking, body: unknown): Promise<object> {
  const { engine } = caller;
  const request = read(RESOURCE_SEARCH, body);
  const { subject, action, resource, page } = request;
  const given = givenValuesOf(engine.snapshot, request, config.maxContextLength);
  const role = isUserType(subject.type) ? roleOf(engine.snapshot, resource.type, action.name) : undefined;
  const listsValues = ['tree', 'string'].includes(engine.snapshot.dimensions.get(resource.type)?.type ?? '');
  const values =
    role && listsValues
      ? await valuesAllowed(engine, {
          user: caller.subject(subject.id),
          role: role.key,
          kind: 'USE',
          dimension: resource.type,
          given,
        })
      : [];
  const terms = ['resource', subject.type, subject.id, action.name, resource.type];
  return replyTo(
    { terms, given, page },
    config,
    values.map(({ key }) => key),
    (id) => ({ type: resource.type, id }),
  );
}

export async function searchActions({ caller, config }: Asking, body: unknown): Promise<object> {
  const { engine } = caller;
  const { snapshot } = engine;
  const request = read(ACTION_SEARCH, body);
  const { subject, resource, page } = request;
  const given = givenValuesOf(snapshot, request, config.maxContextLength);
  const context = completeContext(snapshot, given);
  const user = isUserType(subject.type) ? caller.subject(subject.id) : undefined;
  const nameOf = (key: string) => (key.startsWith(`${resource.type}.`) ? key.slice(resource.type.length + 1) : key);
  // Only a role that its short name leads back to, which keeps to the function too.
  const roles = await filterInSlices(
    snapshot.roles.all(),
    (role) =>
      user !== undefined &&
      roleOf(snapshot, resource.type, nameOf(role.key)) === role &&
      engine.check(user, role, 'USE', context).allowed,
  );
  const terms = ['action', subject.type, subject.id, resource.type, resource.id];
  return replyTo(
    { terms, given, page },
    config,
    roles.map(({ key }) => nameOf(key)),
    (name) => ({ name }),
  );
}

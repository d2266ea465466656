import { allRecords, recordByKey } from '../../core/engine/keys';
import { isGatewayKey } from '../../core/model/built-ins';
import type { Path } from '../../core/model/errors';
import { newGroup, newUser, undescribed, withFields, type HolderRecord, type RecordOf } from '../../core/model/records';
import { readValidity } from '../../core/model/time';
import { fold } from '../../core/text/fold';
import { quote } from '../../core/text/quote';
import { say } from '../../core/text/sentence';
import { nameOf } from '../../read/naming';
import { inSlices } from '../../runtime/slices';
import type { Draft } from '../../write/draft';
import { removeHolder } from '../../write/plans/removals';
import { refuseLogin } from '../../write/validation/uniqueness';
import { placed } from '../yaml/places';
import { admitUser } from './delegates';
import { typedValues } from './entries';
import { ListPlan, type Lists } from './plan-lists';
import type { EntryOf, PolicyFile } from './shape';

type UserEntry = EntryOf<PolicyFile['users']>;

export interface HolderOptions {
  readonly timeZone: string;
  readonly prune?: boolean | undefined;
  /** Lets a deleted user's login bring that user back. */
  readonly restoreUsers?: boolean | undefined;
}

/** Plans a file's profiles, groups and users, which must be added in that order. */
export class HolderPlan {
  private readonly lists: ListPlan;

  constructor(
    private readonly draft: Draft,
    private readonly options: HolderOptions,
  ) {
    this.lists = new ListPlan(draft, options.timeZone);
  }

  async addProfiles(entries: PolicyFile['profiles']): Promise<void> {
    const { draft } = this;
    const given = new Set<string>();
    const planned: [RecordOf<'profile'>, Lists, Path][] = [];
    await inSlices(placed(entries, 'profiles'), ([{ profiles, rights, ...fields }, path]) => {
      given.add(fields.key);
      const blank = () => ({ entity: 'profile', id: draft.newId(), ...undescribed(''), type: 'CUSTOM' }) as const;
      const profile = withFields<RecordOf<'profile'>>(
        recordByKey(draft.after, 'profile', fields.key) ?? blank(),
        fields,
      );
      draft.put(profile, path);
      planned.push([profile, { profiles, rights }, path]);
    });
    // Only now, since a profile may include one that comes later.
    await inSlices(planned, ([profile, lists, path]) => {
      const staysPredefined = profile.type === 'PREDEFINED' && draft.before.find(profile)?.type === 'PREDEFINED';
      if (!staysPredefined) {
        this.lists.replace(profile, lists, path);
        return;
      }
      draft.caller?.require('varco.profiles.read');
      this.lists.reportDifferences(profile, lists, path);
    });
    if (!entries || !this.options.prune) return;
    for (const profile of allRecords(draft.after, 'profile')) {
      if (given.has(profile.key) || isGatewayKey(profile.key)) continue;
      this.prune(profile, 'profiles', profile.type === 'CUSTOM' ? undefined : profile.type);
    }
  }

  async addGroups(entries: PolicyFile['groups']): Promise<void> {
    const { draft } = this;
    const given = new Set<string>();
    const planned: [HolderRecord, Lists, Path][] = [];
    await inSlices(placed(entries, 'groups'), ([{ groups, profiles, rights, denials, ...fields }, path]) => {
      given.add(fields.key);
      const blank = () => newGroup(draft.newId(), '');
      const group = withFields<RecordOf<'group'>>(recordByKey(draft.after, 'group', fields.key) ?? blank(), fields);
      draft.put(group, path);
      planned.push([group, { groups, profiles, rights, denials }, path]);
    });
    await inSlices(planned, ([group, lists, path]) => this.lists.replace(group, lists, path));
    if (!entries || !this.options.prune) return;
    for (const group of allRecords(draft.after, 'group')) {
      if (!given.has(group.key) && group.directoryId === null)
        this.prune(group, 'groups', group.system ? 'SYSTEM' : undefined);
    }
  }

  async addUsers(entries: PolicyFile['users']): Promise<void> {
    const { draft } = this;
    const given = new Set<string>();
    await inSlices(placed(entries, 'users'), ([entry, path]) => {
      given.add(fold(entry.login));
      this.addUser(entry, path);
    });
    if (!entries || !this.options.prune) return;
    await inSlices(draft.after.livingUsers(), ({ record }) => {
      if (given.has(fold(record.login)) || record.directoryId !== null) return;
      if (draft.caller?.covers('varco.users.read', record) ?? true) this.prune(record, 'users');
    });
  }

  private addUser({ groups, profiles, rights, denials, attributes, ...fields }: UserEntry, path: Path): void {
    const { draft, options } = this;
    const stored = draft.after.users.byKey(fold(fields.login))?.record;
    if (!admitUser(draft, fields.login, stored, path)) return;
    if (stored && fold(stored.login) !== fold(fields.login)) {
      refuseLogin(draft, fields.login, stored, path);
      return;
    }
    if (stored?.deleted && !options.restoreUsers) {
      draft.refuse('RESERVED', say('policyFile.loginOfDeletedUser', { login: quote(fields.login) }), path);
      return;
    }
    const user = withFields(stored ?? newUser(draft.newId(), fields.login), {
      ...fields,
      ...readValidity(fields, options.timeZone),
      attributes: typedValues(draft, attributes),
      deleted: false,
    });
    draft.put(user, path);
    this.lists.replace(user, { groups, profiles, rights, denials }, path);
  }

  private prune(holder: HolderRecord, section: string, protection?: 'SYSTEM' | 'PREDEFINED'): void {
    const { draft } = this;
    if (!protection) {
      removeHolder(draft, holder, [section]);
      return;
    }
    draft.notices.push(
      say('policyFile.staysProtected', { name: nameOf(holder, draft), protection, entity: holder.entity }),
    );
  }
}

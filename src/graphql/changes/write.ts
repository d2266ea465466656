import { ArgsType, Field, Int } from 'type-graphql';
import { authorOf } from '../../auth/identity';
import { Engine } from '../../engine/engine';
import { Holder, type User } from '../../engine/holder';
import { Caller } from '../../policy/caller';
import type { Draft } from '../../policy/draft';
import type { WriteRequest, WriteResult } from '../../policy/writer';
import type { Reading, SignedIn } from '../context';
import { optional } from '../fields';

@ArgsType()
export class ChangeArgs {
  @Field(() => Boolean, { defaultValue: false, description: 'Checks and reports everything, and writes nothing.' })
  dryRun!: boolean;

  @Field(() => Int, optional('Refuses if a record that the change touches or selects has changed since this revision.'))
  ifRevision?: number | null;

  @Field(() => String, optional('Why, for the change log.'))
  reason?: string | null;
}

/** What a mutation did, with a look at the policy on either side of it. */
export interface Written {
  readonly result: WriteResult;
  readonly before: Reading;
  readonly after: Reading;
}

/** Every mutation of the policy goes through here, and so through the writer's guards. */
export async function write(
  { varco, identity, reading }: SignedIn,
  { dryRun, ifRevision, reason }: ChangeArgs,
  plan: (draft: Draft) => void | Promise<void>,
  more: Partial<Pick<WriteRequest, 'reverts' | 'entryPoint'>> = {},
): Promise<Written> {
  const actor = identity.caller.user;
  const result = await varco.writer.write({
    ...authorOf(identity),
    reason: reason ?? null,
    dryRun,
    ifRevision: ifRevision ?? undefined,
    plan,
    ...more,
  });
  const [before, after] = [result.before, result.after].map((policy) => {
    // A caller who has removed their own account is left with no rights.
    const user = policy.users.byId(actor.record.id) ?? nobody(actor);
    return reading.through(new Caller(new Engine(policy, result.time), user));
  }) as [Reading, Reading];
  return { result, before, after };
}

const nobody = ({ record }: User): User => new Holder({ ...record, deleted: true }, Symbol());

import { Mutex } from 'async-mutex';
import { setTimeout as sleep } from 'node:timers/promises';
import { isActive } from '../core/engine/decision';
import { Engine } from '../core/engine/engine';
import type { Snapshot } from '../core/engine/snapshot';
import type { Authorship } from '../core/model/changes';
import { VarcoError, type Problem } from '../core/model/errors';
import { MAX_DESCRIPTION_LENGTH, textFault } from '../core/model/names';
import type { Clock } from '../core/model/time';
import type { Warning } from '../core/model/warnings';
import { say, type Sentence } from '../core/text/sentence';
import { Caller, unauthenticated } from '../read/caller';
import type { History } from '../read/history';
import { policyAt } from '../read/past';
import type { Replica, State } from '../read/replica';
import { appendChange } from '../store/change-log';
import { WriteConflict, type Database, type Session } from '../store/database';
import { lockHead, moveHead } from '../store/head';
import { writeRecords } from '../store/write-records';
import { refuseIfChanged, refuseIfUnlike } from './conflicts';
import { Draft, type Edit } from './draft';
import { endCredentials } from './ended-credentials';
import { admit, guard } from './guards/guard';
import type { RuleLimits } from './validation/rule-faults';
import { validate } from './validation/validate';
import { warningsOf } from './warnings/warnings';
import { Watchlist } from './watchlist';

export interface WriteRequest extends Authorship {
  readonly dryRun?: boolean | undefined;
  /** Refuses if a record that the change touches or selects has changed since this revision, or it would write other records. */
  readonly ifRevision?: number | undefined;
  /** The actor is only logged, and meets no guard. */
  readonly asOperator?: true;
  /** The revision that this change undoes. */
  readonly reverts?: number | undefined;
  /** Whether the actor's credential still holds, which may have ended while the write waited. */
  isSignedIn?(state: State): Promise<boolean>;
  /** Says what is to change. It runs again if another writer gets in first, so it must do nothing else. */
  plan(draft: Draft): void | Promise<void>;
  /** Writes what is not policy, such as a credential, in the same transaction. */
  alongside?(session: Session, draft: Draft): Promise<void>;
}

export interface WriteResult {
  /** The revision written, or the current one if nothing was. */
  readonly revision: number;
  readonly isDryRun: boolean;
  /** Empty after a refusal. */
  readonly edits: readonly Edit[];
  readonly problems: readonly Problem[];
  readonly notices: readonly Sentence[];
  readonly warnings: readonly Warning[];
  readonly time: number;
  readonly caller: Caller | undefined;
  readonly before: Snapshot;
  /** The policy as it is now or, after a dry run, as it would be. */
  readonly after: Snapshot;
}

/** The one path by which the policy changes. */
export class Writer {
  private readonly queue = new Mutex();

  constructor(
    private readonly database: Database,
    private readonly replica: Replica,
    private readonly history: History,
    private readonly clock: Clock,
    private readonly ruleLimits: RuleLimits,
  ) {}

  async write(request: WriteRequest): Promise<WriteResult> {
    if (request.dryRun) return resultOf(await this.prepare(request, await this.replica.current()), false);
    const { draft, leaseMs } = await this.queue.runExclusive(() => this.commit(request));
    // Warnings are worked out while the lease runs, and hold up no other writer.
    const [result] = await Promise.all([resultOf(draft, true), draft.problems.length === 0 && waitOut(leaseMs)]);
    return result;
  }

  private async prepare(request: WriteRequest, state: State): Promise<Draft> {
    const { ifRevision } = request;
    const { snapshot } = state;
    const time = this.clock();
    const caller = await callerOf(request, new Engine(snapshot, time), state);
    if (ifRevision === undefined) return this.judge(request, new Draft(snapshot, time, caller));

    const isBehind = ifRevision >= 0 && ifRevision < snapshot.version.revision;
    // First, since a caller keeps what the last run of its plan reported.
    const past = isBehind ? await policyAt(ifRevision, snapshot, this.history) : undefined;
    const preview = past && (await this.preview(request, new Draft(past, time, caller?.in(past))));
    const watchlist = new Watchlist(ifRevision);
    const draft = await this.judge(request, new Draft(snapshot, time, caller, watchlist), watchlist);
    if (isBehind && draft.problems.length === 0) await refuseIfUnlike(draft, preview, ifRevision);
    return draft;
  }

  private async preview(request: WriteRequest, draft: Draft): Promise<Draft> {
    try {
      return await this.judge(request, draft);
    } catch (error) {
      if (!(error instanceof VarcoError) || error.code === 'UNAVAILABLE') throw error;
      draft.refuse('INVALID', error.sentence, []);
      return draft;
    }
  }

  private judge(request: WriteRequest, draft: Draft, watchlist?: Watchlist): Promise<Draft> {
    return judge(request, draft, this.ruleLimits, watchlist && (() => refuseIfChanged(draft, watchlist, this.history)));
  }

  /** Plans before it takes the lock, so that a large change holds up other writers only while it is written. */
  private async commit(request: WriteRequest): Promise<{ draft: Draft; leaseMs: number }> {
    let state = await this.replica.latest();
    let draft = await this.prepare(request, state);
    if (draft.problems.length > 0) return { draft, leaseMs: 0 };
    try {
      const leaseMs = await this.database.write(async (session) => {
        const head = await lockHead(session);
        if (head.commitId !== state.head.commitId || head.credentialEpoch !== state.head.credentialEpoch) {
          const latest = await this.replica.latest();
          // Together, since a retry after a failure here must not take the old draft for one of the new state.
          [draft, state] = [await this.prepare(request, latest), latest];
          // On Galera the head can move under its lock.
          if (draft.before.version.commitId !== head.commitId) throw new WriteConflict();
        }
        if (draft.problems.length === 0) await this.store(session, draft, request);
        return head.leaseMs;
      });
      this.replica.noteWrite();
      // The write stands even if this fails, and the next request confirms for itself.
      await this.replica.latest().catch(() => undefined);
      return { draft, leaseMs };
    } finally {
      this.replica.offer(undefined);
    }
  }

  private async store(session: Session, draft: Draft, request: WriteRequest): Promise<void> {
    const { edits, after, time } = draft;
    if (edits.length > 0) {
      const { revision, commitId } = after.version;
      const { actorId, entryPoint, reason, reverts = null } = request;
      await writeRecords(session, edits);
      await endCredentials(session, draft);
      const change = { revision, commitId, time, actorId, entryPoint, reason, reverts, size: edits.length };
      await appendChange(session, change, edits);
      await moveHead(session, after.version);
      this.replica.offer(after);
    }
    await request.alongside?.(session, draft);
  }
}

/** Plans the change in the draft, and notes there every reason to refuse it. */
export async function judge(
  request: WriteRequest,
  draft: Draft,
  ruleLimits: RuleLimits,
  refuseConflicts?: () => Promise<void>,
): Promise<Draft> {
  const { caller } = draft;
  await request.plan(draft);
  const reasonFault = textFault(request.reason ?? '', MAX_DESCRIPTION_LENGTH);
  if (reasonFault) draft.refuse('INVALID', say('input.reason', { fault: reasonFault }), ['reason']);
  if (caller && !(await admit(draft, caller))) return draft;
  if (draft.problems.length === 0) await refuseConflicts?.();
  await validate(draft, request.entryPoint, ruleLimits);
  if (caller && draft.problems.length === 0) await guard(draft, caller);
  return draft;
}

async function callerOf(request: WriteRequest, engine: Engine, state: State): Promise<Caller | undefined> {
  if (request.actorId === null || request.asOperator) return undefined;
  const user = engine.snapshot.users.byId(request.actorId);
  if (!user || !isActive(user.record, engine.time) || (await request.isSignedIn?.(state)) === false)
    throw unauthenticated();
  return new Caller(engine, user);
}

/** After this, no node answers from a state that it confirmed before the commit. A timer alone may fire early. */
async function waitOut(leaseMs: number): Promise<void> {
  const end = performance.now() + leaseMs;
  for (let left = leaseMs; left >= 0; left = end - performance.now()) await sleep(left);
}

export async function resultOf(draft: Draft, committed: boolean): Promise<WriteResult> {
  const { before, problems, time, caller } = draft;
  const [edits, notices] = problems.length > 0 ? [[], []] : [draft.edits, draft.notices];
  const after = edits.length > 0 ? draft.after : before;
  return {
    revision: (committed ? after : before).version.revision,
    isDryRun: !committed,
    edits,
    problems,
    notices,
    warnings: await warningsOf(draft, edits),
    time,
    caller,
    before,
    after,
  };
}

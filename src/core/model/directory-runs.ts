import type { Sentence } from '../text/sentence';

export type RunStatus = 'READING' | 'PLANNING' | 'SUCCEEDED' | 'REFUSED' | 'FAILED';
export type RunStarter = 'COMMAND_LINE' | 'GRAPHQL' | 'SCHEDULE';

export interface DirectoryRun<Text = Sentence> {
  readonly id: number;
  readonly startedAt: number;
  /** Its last sign of life, or its end. */
  readonly updatedAt: number;
  readonly actorId: number | null;
  readonly startedBy: RunStarter;
  readonly dryRun: boolean;
  readonly forced: boolean;
  readonly status: RunStatus;
  readonly entriesRead: number;
  /** Null unless it wrote one. */
  readonly revision: number | null;
  /** Why it was refused or failed. */
  readonly message: Text | null;
  /** Its totals and, for a dry run, its impact, as JSON. */
  readonly summary: string | null;
}

export const isRunning = ({ status }: DirectoryRun): boolean => status === 'READING' || status === 'PLANNING';

export type SyncAction =
  | 'CREATED'
  | 'UPDATED'
  | 'BLOCKED'
  | 'UNBLOCKED'
  | 'ADOPTED'
  | 'CONFLICT'
  | 'SKIPPED'
  | 'WARNING';

/** What a run did with one entry, or found wrong with it. */
export interface SyncFinding<Text = Sentence> {
  readonly action: SyncAction;
  /** A finding about the `policy` is a warning of the change, and its key is that warning's code. */
  readonly entity: 'user' | 'group' | 'referral' | 'server' | 'policy';
  readonly key: string | null;
  readonly dn: string | null;
  readonly message: Text | null;
}

import type { Problem } from '../../core/model/errors';
import type { Warning } from '../../core/model/warnings';
import type { Draft } from '../../write/draft';
import type { Writer, WriteResult } from '../../write/writer';
import { byPlace, distinct, printPath } from '../yaml/places';
import { warnOfListsLeftOut } from './left-out';
import { CataloguePlan } from './plan-catalogue';
import { HolderPlan, type HolderOptions } from './plan-holders';
import type { FilePlace, PolicyDocument } from './read';
import type { PolicyFile } from './shape';

export interface ApplyOptions extends HolderOptions {
  readonly dryRun?: boolean | undefined;
  readonly reason?: string | undefined;
}

export interface ApplyResult extends WriteResult {
  /** In the files' order. */
  readonly problems: readonly (Problem & FilePlace)[];
  readonly warnings: readonly (Warning & FilePlace)[];
}

export async function planPolicyFile(draft: Draft, file: PolicyFile, options: HolderOptions): Promise<void> {
  const catalogue = new CataloguePlan(draft);
  catalogue.addDimensions(file.dimensions);
  catalogue.addAreas(file.areas);
  // Before the holders, so that a file which still names something that it drops is told so at that place.
  if (options.prune) catalogue.prune();
  const holders = new HolderPlan(draft, { ...options, timeZone: file.timeZone ?? options.timeZone });
  await holders.addProfiles(file.profiles);
  await holders.addGroups(file.groups);
  await holders.addUsers(file.users);
  if (options.prune) await warnOfListsLeftOut(draft, file);
}

/** Applies all of a policy, or none of it. */
export async function applyPolicy(
  writer: Pick<Writer, 'write'>,
  document: PolicyDocument,
  options: ApplyOptions,
): Promise<ApplyResult> {
  const isMisshapen = document.problems.length > 0;
  const result = await writer.write({
    actorId: null,
    entryPoint: 'POLICY_FILE',
    reason: options.reason ?? null,
    // What could be read of a misshapen file is tried all the same, to find its other errors.
    dryRun: isMisshapen || options.dryRun,
    plan: (draft) => planPolicyFile(draft, document.content, { ...options, prune: options.prune && !isMisshapen }),
  });
  const spotOf = ({ file, path }: Problem & FilePlace) => `${file} ${printPath(path)}`;
  const reported = new Set(document.problems.map(spotOf));
  const others = result.problems
    .map((problem) => document.place(problem))
    .filter((each) => !reported.has(spotOf(each)));
  const problems = distinct([...document.problems, ...others]).sort(byPlace);
  const warnings = isMisshapen ? [] : result.warnings.map((warning) => document.place(warning)).sort(byPlace);
  const notices = [...document.notices, ...result.notices];
  return { ...result, problems, notices, warnings, ...(isMisshapen && { edits: [], after: result.before }) };
}

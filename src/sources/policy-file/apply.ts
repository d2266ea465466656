import type { Path, Problem } from '../../core/model/errors';
import type { Warning } from '../../core/model/warnings';
import type { Draft } from '../../write/draft';
import type { Writer, WriteRequest, WriteResult } from '../../write/writer';
import { byPlace, distinct, printPath } from '../yaml/places';
import { admitSections, checkValuesComeAlone } from './delegates';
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
  /** That of the policy's days. */
  readonly timeZone: string;
}

/** A document whose places are known only to the thread that read it. */
interface DistantDocument extends Omit<PolicyDocument, 'place'> {
  placeAll<T extends { readonly path: Path }>(findings: readonly T[]): Promise<(T & FilePlace)[]>;
}

export type ReadPolicy = PolicyDocument | DistantDocument;

export async function planPolicyFile(draft: Draft, file: PolicyFile, options: HolderOptions): Promise<void> {
  admitSections(draft, file, options.prune);
  const catalogue = new CataloguePlan(draft);
  catalogue.addDimensions(file.dimensions);
  catalogue.addAreas(file.areas);
  // Before the holders, so that a file which still names something that it drops is told so at that place.
  if (options.prune) catalogue.prune();
  const holders = new HolderPlan(draft, { ...options, timeZone: file.timeZone ?? options.timeZone });
  await holders.addProfiles(file.profiles);
  await holders.addGroups(file.groups);
  await holders.addUsers(file.users);
  checkValuesComeAlone(draft);
  if (options.prune) await warnOfListsLeftOut(draft, file);
}

/** Applies all of a policy, or none of it. */
export async function applyPolicy(
  writer: Pick<Writer, 'write'>,
  document: ReadPolicy,
  options: ApplyOptions,
  request: Omit<WriteRequest, 'plan' | 'entryPoint'> = {
    actorId: null,
    reason: options.reason ?? null,
    dryRun: options.dryRun,
  },
): Promise<ApplyResult> {
  const isMisshapen = document.problems.length > 0;
  const result = await writer.write({
    ...request,
    entryPoint: 'POLICY_FILE',
    // What could be read of a misshapen file is tried all the same, to find its other errors.
    dryRun: isMisshapen || request.dryRun,
    plan: (draft) => planPolicyFile(draft, document.content, { ...options, prune: options.prune && !isMisshapen }),
  });
  const placeAll = <T extends { readonly path: Path }>(findings: readonly T[]) =>
    'placeAll' in document ? document.placeAll(findings) : findings.map((finding) => document.place(finding));
  const spotOf = ({ file, path }: Problem & FilePlace) => `${file} ${printPath(path)}`;
  const reported = new Set(document.problems.map(spotOf));
  const others = (await placeAll(result.problems)).filter((each) => !reported.has(spotOf(each)));
  const problems = distinct([...document.problems, ...others]).sort(byPlace);
  const warnings = isMisshapen ? [] : (await placeAll(result.warnings)).sort(byPlace);
  const notices = [...document.notices, ...result.notices];
  const timeZone = document.content.timeZone ?? options.timeZone;
  return { ...result, problems, notices, warnings, timeZone, ...(isMisshapen && { edits: [], after: result.before }) };
}

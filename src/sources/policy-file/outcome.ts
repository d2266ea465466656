import { totalsOf } from '../../core/model/change-totals';
import type { Path } from '../../core/model/errors';
import type { Sentence } from '../../core/text/sentence';
import { inWords, type Language } from '../../core/text/wording';
import type { Caller } from '../../read/caller';
import { printPath } from '../yaml/places';
import type { ApplyResult } from './apply';
import type { FilePlace } from './read';

/** An error or a warning in a file, as `--json` gives it. */
export interface PlainFinding extends FilePlace {
  readonly path: string;
  readonly code: string;
  readonly message: string;
}

type Finding = FilePlace & { path: Path; code: string; message: Sentence };

const findingIn =
  (language: Language) =>
  ({ file, line, column, path, code, message }: Finding): PlainFinding => ({
    file,
    line,
    column,
    path: printPath(path),
    code,
    message: inWords(message, language),
  });

export const plainFinding = findingIn('en');

const readsAll = (caller: Caller | undefined) =>
  !caller || (['users', 'groups', 'profiles'] as const).every((noun) => caller.coversEveryone(`varco.${noun}.read`));

export type Outcome = ReturnType<typeof outcomeOf>;

/** How applying a policy went, as plain JSON. */
export const outcomeOf = (result: ApplyResult, dryRun: boolean, language: Language) => ({
  written: !dryRun && result.edits.length > 0,
  dryRun,
  revision: result.revision,
  changed: result.edits.length,
  /** Whether a report of it may lack records or users. */
  partial: !readsAll(result.caller),
  totals: totalsOf(result.edits),
  timeZone: result.timeZone,
  errors: result.problems.map(findingIn(language)),
  warnings: result.warnings.map(findingIn(language)),
  notices: result.notices.map((notice) => inWords(notice, language)),
});

import type { Decision } from '../core/engine/decision';
import { describeOmission, describePath, summarise } from '../core/engine/explanations';
import { pathsOf } from '../core/engine/paths';
import type { Outcome } from '../core/engine/scopes';
import { together, type Sentence } from '../core/text/sentence';
import { inEnglish } from '../core/text/wording';

/** As GraphQL's `check` gives it. */
export interface Explanation {
  readonly text: string;
  readonly paths: readonly { readonly text: string }[];
}

export const explain = (decision: Decision, timeZone: string, hint?: Sentence): Explanation => ({
  text: inEnglish(together(summarise(decision, timeZone), hint, describeOmission(decision))),
  paths: pathsOf(decision).map((path) => ({ text: inEnglish(describePath(path, timeZone)) })),
});

export const explanationLines = (outcome: Outcome, { text, paths }: Explanation): string[] => [
  `${outcome}: ${text}`,
  ...paths.map((path) => `  ${path.text}`),
];

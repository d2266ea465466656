import type { Decision } from '../core/engine/decision';
import { describeOmission, describePath, summarise } from '../core/engine/explanations';
import { pathsOf } from '../core/engine/paths';
import { together, type Sentence } from '../core/text/sentence';
import { inEnglish } from '../core/text/wording';

/** The lines that explain a decision: its outcome and reason, then each path. */
export const explain = (decision: Decision, timeZone: string, hint?: Sentence): string[] => [
  `${decision.outcome}: ${inEnglish(together(summarise(decision, timeZone), hint, describeOmission(decision)))}`,
  ...pathsOf(decision).map((path) => `  ${inEnglish(describePath(path, timeZone))}`),
];

import type { Snapshot } from '../../core/engine/snapshot';
import { inSlices, runInSlices } from '../../runtime/slices';
import { exportInSteps } from './export';
import { printYamlInPieces } from './print';

export type PolicyFormat = 'yaml' | 'json';

/** The whole policy as a file's text. Decisions go on while it is made. */
export async function exportText(policy: Snapshot, timeZone: string, format: PolicyFormat): Promise<string> {
  const content = await runInSlices(exportInSteps(policy, timeZone));
  if (format === 'json') return `${JSON.stringify(content, null, 2)}\n`;
  let text = '';
  await inSlices(printYamlInPieces(content), (piece) => (text += piece), 1);
  return text;
}

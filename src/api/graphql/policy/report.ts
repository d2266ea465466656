import { changeReport } from '../../../read/change-report';
import { inSlices } from '../../../runtime/slices';
import type { ApplyResult } from '../../../sources/policy-file/apply';
import { outcomeOf } from '../../../sources/policy-file/outcome';
import type { PolicyReader } from '../runtime/context';

/** As JSON. Details that pass the size of the largest file are left out whole. */
export async function reportText(reader: PolicyReader, result: ApplyResult, dryRun: boolean, details: boolean) {
  const outcome = JSON.stringify(outcomeOf(result, dryRun, reader.language));
  if (!details) return outcome;
  const { records, impact } = await changeReport(result, reader.language);
  let room = reader.varco.config.maxFileBytes;
  function* whileThereIsRoom(items: Iterable<object>) {
    for (const item of items) {
      const text = JSON.stringify(item);
      if ((room -= text.length) < 0) return;
      yield text;
    }
  }
  let lists = '';
  for (const [name, items] of Object.entries({ records, impact })) {
    const texts: string[] = [];
    await inSlices(whileThereIsRoom(items), (text) => texts.push(text));
    lists += `,"${name}":[${texts.join()}]`;
  }
  return room < 0 ? outcome : `${outcome.slice(0, -1)}${lists}}`;
}

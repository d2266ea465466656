import { resolve } from 'node:path';
import { gather } from '../core/model/gather';
import { holderIdOf, keyOf, type RightOrLink } from '../core/model/records';
import { quote } from '../core/text/quote';
import { say } from '../core/text/sentence';
import { inEnglish } from '../core/text/wording';
import { nameOf, termsInWords, thingIn } from '../read/naming';
import type { FilePlace } from '../sources/policy-file/read';
import { byPlace, printPath } from '../sources/yaml/places';
import type { TestedPolicy } from './test-run';

interface Named {
  readonly entity: string;
  readonly key: string;
}

/** A right, a denial or a link, as `--json` gives it. */
interface PlainRecord extends FilePlace {
  readonly type: 'right' | 'denial' | 'link';
  readonly holder: Named;
  /** A role, or where a link leads. */
  readonly target: Named;
  readonly description: string;
}

export interface PlainCoverage {
  readonly total: number;
  readonly uncovered: readonly PlainRecord[];
}

/** More users' links to one group or profile than this make one line. */
const MOST_LINKS_APART = 3;

/** An entry of a file that several policies share is covered if it decided a case in any of them. */
export function coverageOf(policies: readonly TestedPolicy[]): PlainCoverage {
  const entries = policies.flatMap((policy) =>
    policy.coverage.records().map((each) => ({ policy, ...policy.document.place(each) })),
  );
  const byEntry = gather(entries, (each) => [`${resolve(each.file)} ${printPath(each.path)}`, each]);
  const uncovered = [...byEntry.values()]
    .flatMap((alike) => (alike.some(({ hasDecided }) => hasDecided) ? [] : alike.slice(0, 1)))
    .map(({ file, line, column, record, policy }) => ({ file, line, column, ...described(record, policy) }));
  return { total: byEntry.size, uncovered: uncovered.sort(byPlace) };
}

function described(record: RightOrLink, { result, timeZone }: TestedPolicy): Omit<PlainRecord, keyof FilePlace> {
  function named(id: number): Named {
    const thing = thingIn(result.after, id);
    if (!thing) throw new Error(`A valid policy lacks the record ${id}.`);
    return { entity: thing.entity, key: keyOf(thing) };
  }
  const terms = inEnglish(say('text.asItIs', { text: termsInWords(record, timeZone) }));
  return {
    type: record.entity === 'link' ? 'link' : record.effect === 'ALLOW' ? 'right' : 'denial',
    holder: named(holderIdOf(record)),
    target: named(record.entity === 'link' ? record.toId : record.roleId),
    description: `${inEnglish(nameOf(record, result))}, ${terms}`,
  };
}

export function coverageLines({ total, uncovered }: PlainCoverage): string[] {
  const lots = gather(uncovered, (each) => {
    const isMembership = each.type === 'link' && each.holder.entity === 'user';
    return [isMembership ? `${each.target.entity} ${quote(each.target.key)}` : each, each];
  });
  const lines = [...lots].flatMap(([target, all]) => {
    const [first] = all;
    if (!first || typeof target !== 'string' || all.length <= MOST_LINKS_APART) return all;
    return {
      ...first,
      description: `${all.length} links from users to ${target}, of which this is the first`,
    };
  });
  return [
    `${total - uncovered.length} of ${total} rights, denials and links decided a case.${lines.length > 0 ? ' These did not:' : ''}`,
    ...lines.sort(byPlace).map(({ file, line, column, description }) => `${file}:${line}:${column}: ${description}`),
  ];
}

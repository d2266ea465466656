import { once } from 'node:events';
import { isSame } from '../core/model/changes';
import { dayOf } from '../core/model/time';
import type { ChangeReport, ReportedImpact, ReportedRecord } from '../read/change-report';
import { VERBS } from './change-summary';

/** A record's name says these. */
const NAMING_FIELDS = ['key', 'login', 'dimension', 'holder', 'role', 'kind', 'effect', 'from', 'to'];
const LOGINS_IN_A_LINE = 8;
/** GitHub takes 65,536 characters in a comment. */
const LONGEST_SECTION = 27_000;
/** For a reader. A first load of 100,000 users has some sixty million gains. */
const MOST_RECORDS = 20_000;
const MOST_GAINS_AND_LOSSES = 200_000;
const CHARACTERS_IN_A_WRITE = 65_536;

/** Marks users' text, so that a format can keep it from being read as anything else. */
type Mark = (text: string) => string;
const asItIs: Mark = (text) => text;

/** A report may be larger than any one string can be, and than its reader takes at once. */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  const { stdout } = process;
  let text = '';
  for (const piece of pieces) {
    if ((text += piece).length < CHARACTERS_IN_A_WRITE) continue;
    if (!stdout.write(text)) await once(stdout, 'drain').catch(() => undefined);
    if (stdout.errored) return;
    text = '';
  }
  stdout.write(text);
}

/** `more` are further fields of the object. */
export function* reportAsJson({ records, impact }: ChangeReport, more: object): Generator<string> {
  yield '{';
  for (const [name, value] of Object.entries(more)) yield `\n  "${name}": ${JSON.stringify(value)},`;
  for (const [name, items] of Object.entries({ records, impact })) {
    let separator = '';
    yield `\n  "${name}": [`;
    for (const item of items) {
      yield `${separator}\n    ${JSON.stringify(item)}`;
      separator = ',';
    }
    yield `${separator && '\n  '}]${name === 'records' ? ',' : ''}`;
  }
  yield '\n}\n';
}

export function* reportAsText(
  { records, impact }: ChangeReport,
  timeZone: string,
  isPartial = false,
): Generator<string> {
  for (const lines of recordLines(records, timeZone, asItIs)) yield `${lines.join('\n    ')}\n`;
  let isEmpty = true;
  for (const line of impactLines(impact, timeZone, asItIs)) {
    yield `${isEmpty ? '\nWho gains and loses:\n' : ''}  ${line}\n`;
    isEmpty = false;
  }
  if (isPartial) yield '\nThis shows only the records and users that you may read. Others may gain or lose too.\n';
  else if (isEmpty) yield '\nNobody gains or loses anything.\n';
}

export function* reportAsMarkdown(
  { records, impact }: ChangeReport,
  notices: readonly string[],
  timeZone: string,
): Generator<string> {
  const items = Array.from(recordLines(records, timeZone, code), (lines) => lines.join('\n  - '));
  yield '## Policy changes\n';
  yield* section(
    'Who gains and loses',
    impactLines(impact, timeZone, code),
    LONGEST_SECTION,
    'Nobody gains or loses anything.',
  );
  if (notices.length > 0) yield* section('Before you apply it', notices.map(code), LONGEST_SECTION / 3);
  yield* section('Records', items, LONGEST_SECTION, 'No record differs.');
}

function* section(title: string, items: Iterable<string>, room: number, ifEmpty = ''): Generator<string> {
  let [length, leftOut] = [0, 0];
  yield `\n### ${title}\n\n`;
  for (const item of items) {
    if ((length += item.length + 3) <= room) yield `- ${item}\n`;
    else leftOut++;
  }
  if (length === 0) yield `${ifEmpty}\n`;
  if (leftOut > 0)
    yield `- **… and at least ${leftOut} more, which do not fit a comment. Run \`varco diff\` for the rest.**\n`;
}

/** In a code span nothing is markup, a link or a mention. */
function code(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, padding] = ['`'.repeat(longestRun + 1), longestRun > 0 ? ' ' : ''];
  return fence + padding + text.replace(/[\r\n]/g, ' ') + padding + fence;
}

function* recordLines(records: Iterable<ReportedRecord>, timeZone: string, mark: Mark): Generator<string[]> {
  let count = 0;
  for (const record of records) {
    if (++count > MOST_RECORDS) {
      yield [`… and more. These are the first ${MOST_RECORDS} records, and --json has them all.`];
      return;
    }
    yield [`${VERBS[record.action]} ${mark(record.text)}`, ...fieldLines(record, timeZone, mark)];
  }
}

const isUnset = (value: unknown) =>
  value === undefined || value === null || [false, 'LOCAL', 'CUSTOM', {}].some((blank) => isSame(blank, value));

/** What changed, and the other terms of a right or a link, which tell it from the rest of its pair. */
function fieldLines({ entity, before, after }: ReportedRecord, timeZone: string, mark: Mark): string[] {
  return Object.keys({ ...before, ...after }).flatMap((field) => {
    const [was, is] = [before?.[field], after?.[field]];
    const shown = (value: unknown) => mark(valueText(field, value, timeZone));
    if (before && after && !isSame(was, is)) return `${field}: ${shown(was)} → ${shown(is)}`;
    const isTelling = !before || !after || entity === 'RIGHT' || entity === 'LINK';
    return isTelling && !NAMING_FIELDS.includes(field) && !isUnset(was ?? is) ? `${field}: ${shown(was ?? is)}` : [];
  });
}

function valueText(field: string, value: unknown, timeZone: string): string {
  if (value === null || value === undefined) return field === 'strict' ? 'false' : 'none';
  if (typeof value !== 'string') return JSON.stringify(value);
  if (field.startsWith('valid')) return boundText(value, field === 'validFrom' ? 'start' : 'end', timeZone);
  return field === 'rule' ? value : JSON.stringify(value);
}

const boundText = (time: string, edge: 'start' | 'end', timeZone: string) =>
  dayOf(Date.parse(time), edge, timeZone) ?? time;

/** Those who gain or lose the same share a line, gains first. */
function* impactLines(impact: Iterable<ReportedImpact>, timeZone: string, mark: Mark): Generator<string> {
  const alike = new Map<
    string,
    { entry: ReportedImpact; verb: string; rule: string; who: ReportedImpact['login'][] }
  >();
  let count = 0;
  for (const entry of impact) {
    const { login, group, profile, role, kind, from, until } = entry;
    if (++count > MOST_GAINS_AND_LOSSES) {
      const last = mark(login ?? group ?? profile ?? '');
      yield `There are too many to list. What follows goes by name and stops at ${last}. --json has them all.`;
      break;
    }
    for (const [verb, rule] of [
      ['gain', entry.gained],
      ['lose', entry.lost],
    ] as const) {
      if (rule === null) continue;
      const key = [verb, role, kind, group, profile, from, until, rule].join('\0');
      const known = alike.get(key);
      if (known) known.who.push(login);
      else alike.set(key, { entry, verb, rule, who: [login] });
    }
  }
  for (const key of [...alike.keys()].sort()) {
    const { entry, verb, rule, who } = alike.get(key) as NonNullable<ReturnType<typeof alike.get>>;
    const { group, profile, role, kind, from, until } = entry;
    const what = [
      `${kind === 'USE' ? '' : 'the administration of '}${mark(role)}`,
      rule !== 'true' && `where ${mark(rule)}`,
      from && `from ${boundText(from, 'start', timeZone)}`,
      until && `until ${boundText(until, 'end', timeZone)}`,
      entry.dependsOnMember && '(it depends on their own values)',
    ];
    const rest = what.filter(Boolean).join(' ');
    const would = entry.dependsOnMember ? 'may' : 'would';
    if (group !== undefined) yield `a member of group ${mark(group)} ${would} ${verb} ${rest}`;
    else if (profile !== undefined) yield `a holder of profile ${mark(profile)} ${would} ${verb} ${rest}`;
    else
      for (let start = 0; start < who.length; start += LOGINS_IN_A_LINE) {
        const logins = who.slice(start, start + LOGINS_IN_A_LINE).map((login) => mark(login ?? ''));
        yield `${logins.join(', ')} ${verb}${logins.length > 1 ? '' : 's'} ${rest}`;
      }
  }
}

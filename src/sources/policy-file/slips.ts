import { quote } from '../../core/text/quote';
import { say, type Sentence } from '../../core/text/sentence';
import { pastedTextFault } from '../yaml/slips';
import type { Position } from '../yaml/tree';

// What YAML accepts in a policy, and reads otherwise than it was meant.

const NAMING_FIELDS = new Set(['key', 'login', 'role', 'group', 'profile', 'parent']);
const ONE_LINE_FIELDS = new Set(['email', 'taxCode']);
const PROSE_FIELDS = new Set(['name', 'description']);

const FLAG = '(true|false|yes|no)';
const LIMITING_FIELDS = 'blocked|service|validFrom|validUntil|rule|denials|attributes|parent|kind';
const USER_FIELDS = `login|name|email|taxCode|description|groups|profiles|rights|${LIMITING_FIELDS}`;
const USER_FIELD = new RegExp(`^((${USER_FIELDS}) ?[:=]|(login|email|taxCode|denials) \\S+$)`, 'i');
const KEY_FIELD = /^key[:=]/i;
const SWALLOWED_FIELD = new RegExp(`\\s(${LIMITING_FIELDS}):\\S`);
/** In prose the name of a field is a word like any other, so only a value of its kind gives it away. */
const FIELD_IN_PROSE = new RegExp(
  `\\s((blocked|service):${FLAG}\\b|valid(From|Until):\\d|denials:\\[|attributes:\\{)`,
  'i',
);
/** A line that is a field and nothing else, even with its colon left out. */
const FIELD_LINES = [
  new RegExp(`^((blocked|service)[ :=]+${FLAG}|valid(From|Until)[ :=]+\\d{4}-\\S+)( +#.*)?$`, 'i'),
  /^((groups|profiles|rights|denials): *\[.*|attributes: *\{.*|denials:|attributes:|(parent|denials): *\S+)$/,
  /^- +(login|key): *\S+$/,
];
/** More words after a hyphen are prose that was wrapped there. */
const ITEM_LINE = /^- +(\S+|["'{].*)$/;
const CURLY_QUOTED = /^[“‘].*[”’]$/;

const linesOf = (text: string) => text.split(/\r\n?|\n/).map((line) => line.trim());
const isFieldLine = (line: string) => FIELD_LINES.some((pattern) => pattern.test(line));

/** Whether unquoted text has what was meant as a field, without its colon and space. Other colons belong to keys. */
function hidesField(value: string, { field, isItem }: Position): boolean {
  if (isItem && (field === 'users' ? USER_FIELD.test(value) || isFieldLine(value) : KEY_FIELD.test(value))) return true;
  if (!value.includes(':')) return false;
  if (PROSE_FIELDS.has(field)) return FIELD_IN_PROSE.test(value);
  // A rule's own strings may hold anything.
  return SWALLOWED_FIELD.test(field === 'rule' ? value.replace(/"(?:[^"\\]|\\.)*"?/g, '') : value);
}

/** Why unquoted text that YAML accepts is not what its author meant, if it is not. `typed` is how `text` has it. */
export function plainTextFault(value: string, position: Position, typed: string, text: string): Sentence | undefined {
  const pasted = pastedTextFault(value, text);
  if (pasted) return pasted;
  const { field, isItem } = position;
  const isName = isItem || NAMING_FIELDS.has(field);
  const laterLines = /[\r\n]/.test(typed) ? linesOf(typed).slice(1) : [];
  if (laterLines.some((line) => isName || ONE_LINE_FIELDS.has(field) || ITEM_LINE.test(line)))
    return say('yaml.joinedLines', { value: quote(value) });
  if (hidesField(value, position) || laterLines.some(isFieldLine))
    return say('yaml.hiddenField', { value: quote(value) });
  if (field === (isItem ? 'users' : 'login') && /[,;]/.test(value))
    return say('yaml.severalLogins', { value: quote(value) });
  if (isName && CURLY_QUOTED.test(value)) return say('yaml.curlyQuotes', { value: quote(value) });
  return undefined;
}

/** The same for the lines under `|` or `>`, which take in whatever is indented as far as they are. */
export function blockTextFault(typed: string): Sentence | undefined {
  const line = linesOf(typed).find(isFieldLine);
  return line === undefined ? undefined : say('yaml.fieldInBlock', { line: quote(line) });
}

/** Whether text that is meant as it stands would be taken for a slip. */
export const needsQuotes = (value: string, position: Position): boolean =>
  !!(value.includes('\n') ? blockTextFault(value) : plainTextFault(value, position, value, ''));

import { COLLECTION_STYLE, dump, load, SCALAR_STYLE, visit } from 'js-yaml';
import { sortedBy } from '../../core/model/names';
import { fold } from '../../core/text/fold';
import { needsQuotes } from './slips';

const LONGEST_INLINE = 6;
const SECTIONS = ['version', 'dimensions', 'areas', 'profiles', 'groups', 'users'];

/** Short collections of plain values go on one line, as people write them. */
const print = (content: unknown, isQuoted: typeof needsQuotes): string =>
  dump(content, {
    lineWidth: -1,
    noRefs: true,
    flowBracketPadding: true,
    transform: (documents) =>
      visit(documents, (node) => {
        // A decimal point needs a digit after it, and js-yaml writes 1e21 as `1.e+21`.
        if (node.kind === 'scalar' && node.tag.endsWith('float')) node.value = node.value.replace('.e', '.0e');
        if (node.kind !== 'mapping' && node.kind !== 'sequence') return;
        for (const { key, value } of node.kind === 'mapping' ? node.items : []) {
          const position = { field: key.kind === 'scalar' ? key.value : '', isItem: value.kind === 'sequence' };
          for (const text of value.kind === 'sequence' ? value.items : [value])
            if (text.kind === 'scalar' && isQuoted(text.value, position)) text.style = SCALAR_STYLE.DOUBLE_QUOTED;
        }
        const parts = node.kind === 'mapping' ? node.items.map(({ value }) => value) : node.items;
        const isShort = parts.length <= LONGEST_INLINE && parts.every((part) => part.kind === 'scalar');
        if (isShort) node.style = COLLECTION_STYLE.FLOW;
      }),
  });

export const printYaml = (content: unknown): string => print(content, needsQuotes);

const ENTRIES_IN_A_PIECE = 50;

/** The text that `printYaml` gives a policy, a few entries at a time. */
export function* printYamlInPieces(content: Record<string, unknown>): Generator<string> {
  // Beside a list, a field keeps its own line.
  const field = (name: string, value: unknown) => printYaml({ [name]: value, end: [] }).replace(/end: .*\n$/, '');
  for (const [name, value] of Object.entries(content)) {
    if (!Array.isArray(value) || value.length === 0) {
      yield field(name, value);
      continue;
    }
    for (let start = 0, end; start < value.length; start = end) {
      // No piece may be so short that it goes on one line.
      end = value.length - start < 2 * ENTRIES_IN_A_PIECE ? value.length : start + ENTRIES_IN_A_PIECE;
      yield field(name, value.slice(start, end)).slice(start === 0 ? 0 : `${name}:\n`.length);
    }
  }
}

/** Release 1.0.0 did not quote what looks like a slip. Its export is known by its sections, its order and its layout. */
export function isUneditedExport(text: string): boolean {
  try {
    const content = load(text, { maxAliases: 0 }) as Record<string, unknown>;
    return (
      Object.keys(content).join() === SECTIONS.join() &&
      SECTIONS.slice(1).every((section) =>
        isSorted(content[section] as object[], section === 'users' ? fold : String),
      ) &&
      print(content, () => false).trimEnd() === text.replaceAll('\r\n', '\n').trimEnd()
    );
  } catch {
    return false;
  }
}

function isSorted(entries: readonly (string | object)[], compared: (key: string) => string): boolean {
  const keyOf = (entry: string | object) =>
    compared(String(typeof entry === 'string' ? entry : Object.values(entry)[0]));
  return sortedBy(entries, keyOf).every((entry, index) => entry === entries[index]);
}

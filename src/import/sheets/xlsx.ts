import { posix } from 'node:path';
import { messageOf, VarcoError } from '../../model/errors';
import { quote } from '../../rules/suggestion';
import { Archive } from './archive';
import {
  addRow,
  FIRST_ROWS,
  MAX_COLUMNS,
  unreadable,
  type Likeness,
  type Row,
  type Sheet,
  type SheetLimits,
} from './sheet';
import { numberReadersOf, textOfCell, unescapedText, type RawCell } from './xlsx-cells';

// Read part by part as streams. The libraries that give a cell's format unpack and parse a whole workbook at once,
// which no limit can interrupt, and which would stall decisions for seconds.

const WORKBOOK = 'xl/workbook.xml';

/** The named sheet or, with no name, the first visible one that looks right. */
export async function readXlsx(
  bytes: Buffer,
  likeness: Likeness,
  limits: SheetLimits,
  wanted?: string,
): Promise<Sheet> {
  try {
    const archive = await Archive.open(bytes, limits.maxUnpackedBytes);
    if (!archive.has(WORKBOOK))
      throw unreadable(
        'This is a ZIP archive, such as an .ods file, and no XLSX workbook. Save it as .xlsx or as CSV.',
      );
    return await readWorkbook(archive, likeness, limits, wanted);
  } catch (error) {
    throw error instanceof VarcoError
      ? error
      : unreadable(`The workbook is damaged (${messageOf(error)}). Save it again.`);
  }
}

async function readWorkbook(
  archive: Archive,
  likeness: Likeness,
  limits: SheetLimits,
  wanted: string | undefined,
): Promise<Sheet> {
  const { sheets, from1904, pathOf } = await outlineOf(archive);
  const candidates = sheets.filter(({ name, hidden }) => (wanted === undefined ? !hidden : name === wanted));
  const names = sheets.map(({ name }) => quote(name)).join(', ');
  if (candidates.length === 0)
    throw unreadable(
      `The workbook has no ${wanted === undefined ? 'visible sheet' : `sheet ${quote(wanted)}`}. It has ${names}.`,
    );

  const strings = await sharedStringsOf(archive, pathOf('sharedStrings'));
  const readers = await numberReadersOf(archive, pathOf('styles'), from1904);
  let first: Sheet | undefined;
  for (const { name, path } of new Map(candidates.map((sheet) => [sheet.path, sheet])).values()) {
    const { rows, hidden } = await rowsOf(archive, path, (cell) => textOfCell(cell, strings, readers), limits);
    const notices = [
      ...(candidates.length > 1
        ? [`Only the sheet ${quote(name)} was read, of ${names}. The option "sheet" picks another.`]
        : []),
      ...(hidden > 0 ? [`Rows that are hidden or filtered out were read too: ${hidden} of them.`] : []),
    ];
    if (likeness(rows.slice(0, FIRST_ROWS)) > 0) return { name, rows, notices };
    if (!first?.rows.length) first = { name, rows, notices };
  }
  return first as Sheet;
}

async function outlineOf(archive: Archive) {
  const parts: { id: string | undefined; type: string; path: string }[] = [];
  await archive.read('xl/_rels/workbook.xml.rels', {
    open: (name, { Id: id, Type: type = '', Target: target = '' }) => {
      if (name === 'Relationship') parts.push({ id, type, path: posix.resolve('/xl', target).slice(1) });
    },
  });
  const paths = new Map(parts.map(({ id, path }) => [id, path]));
  const sheets: { name: string; hidden: boolean; path: string | undefined }[] = [];
  const dates = { from1904: false };
  await archive.read(WORKBOOK, {
    open: (tag, attributes) => {
      const { name = '', state = 'visible', date1904 = '' } = attributes;
      if (tag === 'workbookPr') dates.from1904 ||= ['1', 'true'].includes(date1904);
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      if (tag === 'sheet') sheets.push({ name, hidden: state !== 'visible', path: paths.get(id) });
    },
  });
  return { sheets, ...dates, pathOf: (kind: string) => parts.find(({ type }) => type.endsWith(`/${kind}`))?.path };
}

/** Gathers the runs of a rich text, without the phonetic guides that East Asian text may carry. */
class TextGatherer {
  text: string | undefined;
  private isInside = false;
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
    this.isInside = (name === 't' || name === 'v') && !this.isPhonetic;
    if (this.isInside) this.text ??= '';
  }

  add(text: string): void {
    if (this.isInside) this.text = (this.text ?? '') + text;
  }

  close(name: string): void {
    this.isInside = false;
    if (name === 'rPh') this.isPhonetic = false;
  }

  take(): string | undefined {
    const { text } = this;
    this.text = undefined;
    return text;
  }
}

async function sharedStringsOf(archive: Archive, path: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  await archive.read(path, {
    open: (name) => gatherer.open(name),
    text: (text) => gatherer.add(text),
    close: (name) => {
      gatherer.close(name);
      if (name === 'si') strings.push(unescapedText(gatherer.take() ?? ''));
    },
  });
  return strings;
}

const columnOf = (reference: string) =>
  Array.from(reference.replace(/\d+$/, '')).reduce((column, letter) => column * 26 + parseInt(letter, 36) - 9, 0) - 1;

async function rowsOf(
  archive: Archive,
  path: string | undefined,
  textOf: (cell: RawCell) => string,
  limits: SheetLimits,
) {
  const rows: Row[] = [];
  const gatherer = new TextGatherer();
  let cells: string[] = [];
  let cell: RawCell | undefined;
  let [line, column, hidden, size] = [0, -1, 0, 0];
  await archive.read(path, {
    open: (name, { r: reference, t: type, s: style, hidden: isHidden }) => {
      gatherer.open(name);
      if (name === 'row') {
        [line, column, cells] = [Number(reference ?? line + 1), -1, []];
        if (isHidden === '1' || isHidden === 'true') hidden++;
      } else if (name === 'c') {
        column = reference === undefined ? column + 1 : columnOf(reference);
        cell = { type, style: Number(style ?? 0), value: undefined, hasFormula: false };
      } else if (name === 'f' && cell) cell.hasFormula = true;
    },
    text: (text) => gatherer.add(text),
    close: (name) => {
      gatherer.close(name);
      if (name === 'row') addRow(rows, { line, cells }, limits);
      const text = name === 'c' && cell ? textOf({ ...cell, value: gatherer.take() }) : '';
      if (text === '') return;
      // Empty cells and shared strings take room here that they do not take in the file.
      size += text.length + 8 * Math.max(0, column - cells.length);
      if (column >= MAX_COLUMNS || size > limits.maxUnpackedBytes) {
        throw new VarcoError(
          'LIMIT_EXCEEDED',
          `A sheet has at most ${MAX_COLUMNS} columns and ${limits.maxUnpackedBytes} characters.`,
        );
      }
      while (cells.length < column) cells.push('');
      cells[column] = text;
    },
  });
  return { rows, hidden };
}

import { format, isDateFormat } from 'numfmt';
import { dateOfSerial } from '../dates';
import type { Archive } from './archive';

/** Stand for cells that have no true text. Like a spreadsheet's own errors, they are refused where they are read. */
export const UNCALCULATED = '#UNCALCULATED!';
export const ROUNDED = '#ROUNDED!';

type NumberReader = (value: number) => string;

const SIGNIFICANT_DIGITS = 15;
const DAYS_FROM_1900_TO_1904 = 1462;

// A spreadsheet keeps 15 digits, and has already replaced the rest of a longer identifier with zeros.
const plainNumber: NumberReader = (value) =>
  Math.abs(value) >= 10 ** SIGNIFICANT_DIGITS ? ROUNDED : String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));

const isBuiltInDate = (id: number) => (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

/** Digits with padding or fixed text, such as 00000 or "U"0000, which make a number an identifier. */
const isIdentifierFormat = (code: string) => /^[0 -]*0[0 -]*$/.test(code.replace(/"[^"]*"|\\.|;@$/g, ''));

/** For each style, how a number in it reads. */
export async function numberReadersOf(
  archive: Archive,
  path: string | undefined,
  from1904: boolean,
): Promise<NumberReader[]> {
  const codes = new Map<number, string>();
  const formatIds: number[] = [];
  let list = '';
  await archive.read(path, {
    open: (name, { numFmtId, formatCode = '' }) => {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) list = name;
      if (name === 'numFmt' && list === 'numFmts') codes.set(Number(numFmtId), formatCode.slice(0, 255));
      if (name === 'xf' && list === 'cellXfs') formatIds.push(Number(numFmtId));
    },
  });
  const asDate: NumberReader = (value) =>
    dateOfSerial(value + (from1904 ? DAYS_FROM_1900_TO_1904 : 0)) ?? plainNumber(value);
  return formatIds.map((id) => {
    const code = codes.get(id);
    if (code === undefined ? isBuiltInDate(id) : isDateFormat(code)) return asDate;
    if (code === undefined || !isIdentifierFormat(code)) return plainNumber;
    return (value) =>
      Number.isInteger(value) && plainNumber(value) !== ROUNDED ? format(code, value) : plainNumber(value);
  });
}

export interface RawCell {
  readonly type: string | undefined;
  readonly style: number;
  /** Undefined if the cell has no value. */
  value: string | undefined;
  hasFormula: boolean;
}

/** XML cannot hold a control character, so a workbook writes it as _x000D_. */
export const unescapedText = (text: string): string =>
  text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export function textOfCell(cell: RawCell, strings: readonly string[], readers: readonly NumberReader[]): string {
  const { type = 'n', style, value, hasFormula } = cell;
  if (!value) return hasFormula && (value === undefined || type === 'n') ? UNCALCULATED : '';
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'true' : 'false';
  if (type === 'd') return value.replace(/(\.\d+)?Z?$/, '');
  return type === 'n' && Number.isFinite(Number(value))
    ? (readers[style] ?? plainNumber)(Number(value))
    : unescapedText(value);
}

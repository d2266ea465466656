/** One step of a path. After a final slash comes an empty one. */
export interface Segment {
  /** Decoded once. */
  readonly text: string;
  readonly loose: string;
}

/** What one server takes for a part of a name, and another for a step up, a separator or the end. */
const DOUBTFUL = /[/\\;#\p{Cc}]|^\s*\.\.?\s*$/u;

/** Undefined unless it is percent-encoded UTF-8. */
export function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** Leaves a stray `%` as it is. Node's `unescape` does so by catching an error, which is slow for a query full of them. */
export const roughlyDecoded = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());

/** Through upper case, so that the dotless ı and the long ſ meet their Latin letters. */
export const caseless = (text: string): string =>
  text.toLowerCase().toUpperCase().toLowerCase().replaceAll('i\u0307', 'i');

/** Undefined for a path that servers read in different ways. */
export function segmentsOf(path: string): Segment[] | undefined {
  if (!path.startsWith('/') || path.includes('//')) return undefined;
  const segments: Segment[] = [];
  for (const raw of path.slice(1).split('/')) {
    const text = decoded(raw);
    if (text === undefined) return undefined;
    // As the most lenient server has it: decoded again, with look-alikes such as the full-width dot made plain.
    const lenient = roughlyDecoded(text).normalize('NFKC');
    if (DOUBTFUL.test(lenient)) return undefined;
    segments.push({ text, loose: caseless(lenient).trim() });
  }
  return segments;
}

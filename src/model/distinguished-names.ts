import { fold } from '../rules/domain';

/** One part of a DN: usually one attribute and its value, and sometimes several. */
export type Rdn = [attribute: string, value: string][];

// ldapts builds DNs, and does not read them.
const PAIR = /\s*([\w.-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"\s*|((?:[^,;+\\]|\\.)*))([,;+]|$)/sy;

const unescaped = (value: string) =>
  value.replace(/((?:\\[0-9a-f]{2})+)|\\(.)/gis, (_, hex?: string, character?: string) =>
    hex ? Buffer.from(hex.replaceAll('\\', ''), 'hex').toString() : (character ?? ''),
  );

/** From the entry up to the root. Undefined if it is no DN. */
export function parseDn(text: string): Rdn[] | undefined {
  const rdns: Rdn[] = [];
  let rdn: Rdn = [];
  for (PAIR.lastIndex = 0; PAIR.lastIndex < text.length;) {
    const [match, attribute = '', quoted, plain = '', end] = PAIR.exec(text) ?? [];
    if (match === undefined) return undefined;
    rdn.push([attribute.toLowerCase(), unescaped(quoted ?? plain).trim()]);
    if (end === '+') continue;
    rdns.push(rdn);
    rdn = [];
  }
  return rdn.length > 0 ? undefined : rdns;
}

/** As LDAP's caseIgnoreMatch compares values. */
export const comparableValue = (value: string): string => fold(value.normalize('NFKC')).replace(/\s+/g, ' ').trim();

/** The same for every spelling of one DN. That of an entry ends with that of each entry above it. */
export function comparableDn(text: string): string {
  const pairOf = ([attribute, value]: Rdn[number]) => `${attribute}=${JSON.stringify(comparableValue(value))}`;
  return (
    parseDn(text)
      ?.map((rdn) => `\n${rdn.map(pairOf).sort().join('+')}`)
      .join('') ?? text
  );
}

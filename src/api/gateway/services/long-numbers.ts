import { randomUUID } from 'node:crypto';
import { survives } from '../../../guard/exact-numbers';

// JavaScript would round a 64-bit id or a long decimal. Such a number crosses Varco as a text with a mark before it.

const MARK = `${randomUUID()}:`;
const MARKED = new RegExp(`"${MARK}([^"]*)"`, 'g');
const MAYBE_LONG = /[:,[]\s*(-?(?:[\d.]{16}|[\d.]{1,15}[eE][+-]?\d\d)[\d.eE+-]*)/g;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const [QUOTE, BACKSLASH] = Buffer.from('"\\');

/** The same text if it has none. */
export function markLongNumbers(json: string): string {
  let [marked, copied, at, isInText] = ['', 0, 0, false];
  for (const { 0: whole, 1: number = '', index } of json.matchAll(MAYBE_LONG)) {
    for (; at < index; at++) {
      const code = json.charCodeAt(at);
      if (code === QUOTE) isInText = !isInText;
      else if (code === BACKSLASH) at++;
    }
    if (isInText || !NUMBER.test(number) || survives(number)) continue;
    marked += `${json.slice(copied, index + 1)}"${MARK}${number}"`;
    copied = index + whole.length;
  }
  return copied === 0 ? json : marked + json.slice(copied);
}

export const withoutMark = <T>(value: T): T | string =>
  typeof value === 'string' && value.startsWith(MARK) ? value.slice(MARK.length) : value;

export const restoreLongNumbers = (json: string): string => (json.includes(MARK) ? json.replace(MARKED, '$1') : json);

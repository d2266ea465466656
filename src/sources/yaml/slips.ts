import { say, together, type Sentence } from '../../core/text/sentence';

// What typing and pasting bring into a file, and YAML either misreads or refuses without saying why.

type Quote = (text: string) => string;

const SLIPS_IN_LINES = [
  [/^```/, 'yaml.fenceOnLine'],
  [/^\s*\/[/*]/, 'yaml.slashCommentOnLine'],
  [/(^ *-?|:)\u00a0/, 'yaml.noBreakSpaceOnLine'],
] as const;

const VALUE_START = /^[ -]*[\w$]+: +/;

/** YAML's reason for giving up at `offset`, and the likely cause, which may be on an earlier line. */
export function syntaxMessage(reason: string, text: string, offset: number, quote: Quote): Sentence {
  const message = say('yaml.invalid', { reason });
  const before = text.slice(0, offset).split(/\r\n?|\n/);
  const lines = text.split(/\r\n?|\n/, before.length);
  for (const [index, line] of lines.entries()) {
    const slip = SLIPS_IN_LINES.find(([pattern]) => pattern.test(line));
    if (slip) return together(message, say(slip[1], { line: index + 1 }));
  }
  if (reason.includes('missed comma')) return together(message, say('yaml.quoteInsideBrackets', { braces: '{ }' }));
  return slipNear(lines, before.at(-1) ?? '', reason, quote) ?? message;
}

/** YAML blames most slips on indentation. `read` is what it had taken of the last line. */
function slipNear(lines: readonly string[], read: string, reason: string, quote: Quote): Sentence | undefined {
  const last = lines.at(-1) ?? '';
  if (reason.includes('indentation') && VALUE_START.test(read)) {
    const value = last.replace(VALUE_START, '').trim();
    return last[read.length] === ':' && !/^["'[{]/.test(value)
      ? say('yaml.colonInValue', { value: quote(value) })
      : say('yaml.notOneValue', { value: quote(value) });
  }
  for (let index = lines.length - 1; index >= Math.max(0, lines.length - 2); index--) {
    const line = lines[index] ?? '';
    if (/^[ -]*[A-Za-z]+:[^\s/]/.test(line)) return say('yaml.needsSpaceAfterColon', { line: index + 1 });
    if (/^ *(-[^\s-]|[–—•])/.test(line)) return say('yaml.needsHyphen', { line: index + 1 });
  }
  return undefined;
}

/** Why an unquoted value of `text` is not what its author meant, in a file of any kind. */
export function pastedTextFault(value: string, text: string): Sentence | undefined {
  if (/(^-?|:)\u00a0/.test(value)) return say('yaml.noBreakSpace');
  if (/^\/[/*]/.test(value) && /^\s*\{/.test(text)) return say('yaml.slashComment');
  return undefined;
}

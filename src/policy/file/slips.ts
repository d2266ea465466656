// What copying and pasting brings into a file, and YAML either misreads or refuses without saying why.

const NO_BREAK_SPACE = 'a no-break space where YAML needs an ordinary one';
const SLASH_COMMENT = 'a comment with slashes, which neither YAML nor JSON has';

const SLIPS_IN_LINES = [
  [/^```/, 'a Markdown fence, which is no part of a policy'],
  [/^\s*\/[/*]/, SLASH_COMMENT],
  [/(^ *-?|:)\u00a0/, NO_BREAK_SPACE],
] as const;

/** YAML's reason for giving up at `offset`, and the likely cause, which may be on an earlier line. */
export function syntaxMessage(reason: string, text: string, offset: number): string {
  const message = `This is not valid YAML or JSON: ${reason}.`;
  const lines = text.split(/\r\n?|\n/, text.slice(0, offset).split(/\r\n?|\n/).length);
  for (const [index, line] of lines.entries()) {
    const slip = SLIPS_IN_LINES.find(([pattern]) => pattern.test(line));
    if (slip) return `${message} Line ${index + 1} has ${slip[1]}.`;
  }
  const quoting = ' Inside { } and [ ], put text with a comma or a bracket in quotes.';
  return reason.includes('missed comma') ? message + quoting : message;
}

/** Why unquoted text that YAML accepts is not what its author meant, if it is not. */
export function plainTextFault(value: string, text: string): string | undefined {
  if (/(^-?|:)\u00a0/.test(value)) return `This has ${NO_BREAK_SPACE}.`;
  return /^\/[/*]/.test(value) && /^\s*\{/.test(text) ? `This is ${SLASH_COMMENT}.` : undefined;
}

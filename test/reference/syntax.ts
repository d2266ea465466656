// A parser for well-formed rules only. It shares nothing with the product's, so that each checks the other.

const TOKEN = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*|[A-Za-z_][\w.:-]*|[<>!]=|\S/g;

/** Gives `true`, `false`, `{ not }`, `{ and }`, `{ or }` or `{ dimension, operator, operands }`. No text is `true`. */
export function readRule(text) {
  const tokens = (text ?? 'true').match(TOKEN);
  const take = (word) => tokens[0]?.toLowerCase() === word && !!tokens.shift();

  function chain(word, readPart) {
    const parts = [readPart()];
    while (take(word)) parts.push(readPart());
    return parts.length === 1 ? parts[0] : { [word]: parts };
  }
  const disjunction = () => chain('or', () => chain('and', factor));

  function factor() {
    if (take('not')) return { not: factor() };
    if (take('true')) return true;
    if (take('false')) return false;
    if (take('(')) return closedBy(')', disjunction());
    const [dimension, operator] = tokens.splice(0, 2);
    return { dimension, operator: operator.toLowerCase(), operands: take('[') ? closedBy(']', list()) : [operand()] };
  }

  function list() {
    const operands = [operand()];
    while (take(',')) operands.push(operand());
    return operands;
  }

  function operand() {
    const token = tokens.shift();
    if (token.startsWith('user.')) return { attribute: token.slice('user.'.length) };
    return { value: JSON.parse(token.startsWith('"') ? token : token.toLowerCase()) };
  }

  function closedBy(bracket, inside) {
    if (!take(bracket)) throw new Error(`No ${bracket} in ${text}`);
    return inside;
  }

  const rule = disjunction();
  if (tokens.length > 0) throw new Error(`${tokens[0]} is left over in ${text}`);
  return rule;
}

export function comparisonsIn(rule) {
  if (typeof rule === 'boolean') return [];
  return 'dimension' in rule ? [rule] : (rule.and ?? rule.or ?? [rule.not]).flatMap(comparisonsIn);
}

import { isScalarType, isSpecifiedScalarType, Kind, valueFromASTUntyped, visit, type GraphQLSchema } from 'graphql';

/** JavaScript keeps so many significant digits of any number in its range. */
const SURE_DIGITS = 15;

/** Whether a number, as JSON or GraphQL writes it, is still the same one once JavaScript has read and written it. */
export function survives(text: string): boolean {
  const number = Math.abs(Number(text));
  const digits = (text.split(/e/i)[0] ?? '').replace(/\D/g, '');
  const first = digits.search(/[1-9]/);
  if (first < 0 || String(Number(text)) === text) return true;
  return !/[1-9]/.test(digits.slice(first + SURE_DIGITS)) && number > 1e-300 && number <= Number.MAX_SAFE_INTEGER;
}

/**
 * Has a schema's own scalars read a long number as its text. Rounded, a 64-bit id would have one record looked up and
 * another written.
 */
export function readLiteralsExactly(schema: GraphQLSchema): GraphQLSchema {
  const asText = ({ value }: { value: string }) => (survives(value) ? undefined : { kind: Kind.STRING, value });
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isScalarType(type) || isSpecifiedScalarType(type)) continue;
    type.parseLiteral = (node, variables) =>
      valueFromASTUntyped(visit(node, { IntValue: asText, FloatValue: asText }), variables);
  }
  return schema;
}

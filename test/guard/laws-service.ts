// The service of the guard's laws: its schema, its data, and the policy of its users.
import {
  buildSchema,
  getNullableType,
  GraphQLError,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  responsePathAsArray,
} from 'graphql';
import { Thing } from '../reference/guard';

// The implementers differ from their interfaces where GraphQL lets them: in what is non-null, and in defaults.
const TYPES = `
  scalar Any
  enum Code { UNIT_A UNIT_B UNIT_C }
  input Share { code: Code = UNIT_B, year: Int }
  input Filter { code: String = "UNIT_A", year: Int = 2026, shares: [Share!], share: Share = { year: 2025 } }

  interface Node { id: ID!, secret: String, unit: Unit, loose: Any }
  interface Document implements Node {
    id: ID!, secret: String, unit: Unit, loose: Any
    year: Int, lines: [Line], owner: Node, note(code: String = "UNIT_A", year: Int): String
  }
  type Invoice implements Document & Node {
    id: ID!, secret: String, unit: Unit!, loose: Any
    year: Int!, lines: [Line!]!, owner: Person, note(code: String = "UNIT_A", year: Int): String
    iban: String!, codes: [String], related(filter: Filter): [Found!], root: Query!, copy(id: ID! = 1): Invoice
  }
  type Contract implements Document & Node {
    id: ID!, secret: String, unit: Unit, loose: Any
    year: Int, lines: [Line], owner: Node, note(code: String = "UNIT_B", year: Int = 2026): String
    invoices: Connection!, grid: [[Line!]], main: Invoice!
  }
  type Person implements Node { id: ID!, secret: String!, unit: Unit, loose: Any, units: [Unit!], documents: [Document]! }
  type Unit { code: String, year: Int, secret: String, head: Person, root: Query }
  type Line { code: Code!, year: Int, secret: String, unit: Unit, document: Document!, root: Query }
  union Found = Invoice | Person | Line

  type Connection { edges: [InvoiceEdge!], nodes: [Invoice]!, hits: [Hit], links: [NodeEdge]!, pins: [Pin], first: InvoiceEdge }
  type InvoiceEdge { cursor: String!, node: Invoice }
  type Hit { cursor: String, node: Found! }
  type NodeEdge { secret: String, node: Node }
  type Pin { secret: String, node: Invoice }
  type Payload { secret: String, invoice: Invoice, documents: [Document!]!, query: Query }

  type Query {
    version: String, motto: String!, totals(code: String, year: Int = 2026): String
    invoice(id: ID!): Invoice, node(id: ID! = 2): Node, latest: Document!
    invoices(filter: Filter = {}): [Invoice!]!, documents(codes: [Code!]): [Document], search(shares: [[Share]]): [Found]
    grid: [[Invoice]!], cube: [[[Node!]]!], connection: Connection, pages: [Connection!]!, again: Query
    record(id: ID): Invoice
  }
  type Mutation {
    approve(id: ID!): Invoice, move(id: ID!, code: Code = UNIT_A): Payload, close(year: Int): String!
    split(shares: [Share!]!, filter: Filter): [Document!]
  }
  type Subscription { issued(code: String = "UNIT_A"): Invoice, changed(id: ID!): Node!, found(filter: Filter): [Found!] }
`;

/** Only lookups ask for it, so that its calls can be told from the caller's. */
export const LOOKUP_FIELD = 'record';

export const UNITS = ['UNIT_A', 'UNIT_A', 'UNIT_B', 'UNIT_C'];
export const YEARS = [2025, 2026, 2026];
/** Matches each value of the data that could be refused. */
export const VALUES = /SECRET_\w+|UNIT_\w|\b202\d\b/g;

const RULES = {
  always: [undefined, () => true],
  inA: ['unit = "UNIT_A"', ({ unit }) => unit === 'UNIT_A'],
  inAOrB: ['unit in ["UNIT_A", "UNIT_B"]', ({ unit }) => unit === 'UNIT_A' || unit === 'UNIT_B'],
  recent: ['year >= 2026', ({ year }) => year >= 2026],
  // Tells a list's items taken one by one from their values combined in every way.
  paired: [
    '(unit = "UNIT_A" and year = 2026) or (unit in ["UNIT_B", "UNIT_C"] and year = 2025)',
    ({ unit, year }) => (unit === 'UNIT_A' && year === 2026) || (['UNIT_B', 'UNIT_C'].includes(unit) && year === 2025),
  ],
};
const RIGHTS = {
  chief: { read: 'always', pay: 'always' },
  clerk: { read: 'inAOrB', pay: 'inA' },
  auditor: { read: 'always', pay: 'recent' },
  deputy: { read: 'paired', pay: 'paired' },
  guest: {},
};
export const ROLES = ['read', 'pay'];

export const POLICY = {
  dimensions: [
    { key: 'unit', type: 'string' },
    { key: 'year', type: 'number' },
  ],
  areas: [{ key: 'office', functions: [{ key: 'papers', dimensions: ['unit', 'year'], roles: ROLES }] }],
  users: [
    { login: 'application', service: true, profiles: ['varco.service'] },
    ...Object.entries(RIGHTS).map(([login, rights]) => ({
      login,
      rights: Object.entries(rights).map(([role, rule]) => ({ role, rule: RULES[rule][0] })),
    })),
  ],
};

/** The same policy, as the model takes it. */
export const userNamed = (login) =>
  login && Object.fromEntries(ROLES.map((role) => [role, RULES[RIGHTS[login][role]]?.[1] ?? (() => false)]));

function hash(text) {
  let sum = 2166136261;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 16777619);
  return Math.imul(sum ^ (sum >>> 15), 2246822507) >>> 8;
}

/**
 * Endless data, fixed by a seed, as a function that gives each root object. `failing` says which resolvers may throw:
 * `none`, those of `nullable` fields, or `any`.
 */
export function worldOf({ seed, failing }) {
  const pick = (items, place) => items[hash(`${seed} ${place}`) % items.length];
  const oneIn = (count, place) => hash(`${place} ${seed}`) % count === 0;
  // The guard takes a context that an error has erased for missing, which would admit more than a wrong type does.
  const loose = failing === 'any' ? [null] : ['UNIT_A', 'UNIT_B', 2026, true];

  function thing(type, id) {
    return new Thing(type, (name, args) => {
      const field = schema.getType(type).getFields()[name];
      const place = `${type}${id}_${name}_${hash(JSON.stringify(args))}`;
      const mayFail = failing === 'any' || (failing === 'nullable' && !isNonNullType(field.type));
      if (mayFail && oneIn(7, `failure of ${place}`))
        return new GraphQLError(`Cannot read SECRET_failure_${place}.`, { extensions: { code: 'BROKEN' } });
      return valueOf(field.type, name, place);
    });
  }

  function valueOf(fullType, name, place) {
    const type = getNullableType(fullType);
    if (type === fullType && oneIn(10, `null at ${place}`)) return null;
    if (isListType(type))
      return Array.from({ length: pick([0, 1, 2, 2, 3, 3], place) }, (_, at) =>
        valueOf(type.ofType, name, `${place}_${at}`),
      );
    if (isLeafType(type))
      return pick({ code: UNITS, codes: UNITS, year: YEARS, loose }[name] ?? [`SECRET_${place}`], place);
    const concrete = isAbstractType(type) ? pick(schema.getPossibleTypes(type), `type at ${place}`) : type;
    return thing(concrete.name, concrete.name === 'Query' ? 0 : hash(`${seed} ${place}`) % 50);
  }

  return (type) => Object.assign(thing(type, 0), { events: [1, 2, 3].map((id) => thing(type, id)) });
}

/** Its resolvers take `{ root, calls }` as their context, and add each call to `calls`. */
export const schema = buildSchema(TYPES);

function noteCall(args, { calls }, { parentType, fieldName, path }) {
  const call = { type: parentType.name, field: fieldName, args, path: responsePathAsArray(path) };
  calls.push(call);
  return call;
}

function resolve(source, args, context, info) {
  const call = noteCall(args, context, info);
  const value = (source instanceof Thing ? source : context.root(call.type)).read(call.field, args);
  call.spreadsNull = value instanceof Error && isNonNullType(info.returnType);
  // Some answer at once, and some later. graphql-js leaves a list's rejections unhandled if a null spreads to it at once.
  const isLater = call.field.length % 2 === 0 || call.spreadsNull;
  if (isLater) return value instanceof Error ? Promise.reject(value) : Promise.resolve(value);
  if (value instanceof Error) throw value;
  return value;
}

async function* subscribe(_source, args, context, info) {
  noteCall(args, context, info);
  yield* context.root('Subscription').events;
}

for (const type of Object.values(schema.getTypeMap()).filter(
  (type) => isObjectType(type) && !type.name.startsWith('__'),
))
  for (const field of Object.values(type.getFields()))
    Object.assign(field, { resolve }, type.name === 'Subscription' && { subscribe });
schema.getType('Node').resolveType = ({ type }) => type;
schema.getType('Document').resolveType = async ({ type }) => type;
for (const member of schema.getType('Found').getTypes()) member.isTypeOf = ({ type }) => type === member.name;

// Random entries and random requests, for the schema of laws-service.ts.
import fc from 'fast-check';
import {
  doTypesOverlap,
  getNamedType,
  getNullableType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  isUnionType,
} from 'graphql';
import { LOOKUP_FIELD, ROLES, schema, UNITS, YEARS } from './laws-service';

/** Makes choices from a list of numbers. Zero is always the simplest choice, so that a shorter list is a simpler case. */
class Dice {
  constructor(numbers) {
    this.numbers = numbers.values();
  }

  below = (count) => (this.numbers.next().value ?? 0) % count;
  pick = (items) => items[this.below(items.length)];
  oneIn = (count) => this.below(count) === count - 1;
  several = (least, most, make) => Array.from({ length: least + this.below(most - least + 1) }, make);
}

const rolled = (make) =>
  fc.noBias(fc.array(fc.nat(5039), { maxLength: 500, size: 'max' })).map((numbers) => make(new Dice(numbers)));

const ROOTS = ['Query', 'Mutation', 'Subscription'].map((name) => schema.getType(name));
const COMPOSITES = Object.values(schema.getTypeMap()).filter(
  (type) => isCompositeType(type) && !type.name.startsWith('__'),
);
const fieldsOf = (type) => Object.values(type.getFields?.() ?? {}).filter(({ name }) => name !== LOOKUP_FIELD);

const LEAVES = { unit: ['code', 'codes', 'loose'], year: ['year', 'loose'] };
const LOOKUP = {
  lookup: `query ($id: ID) { ${LOOKUP_FIELD}(id: $id) { year unit { code } lines { code year } } }`,
  unit: ['unit.code', 'lines.code'].map((path) => `lookup.${LOOKUP_FIELD}.${path}`),
  year: ['year', 'lines.year'].map((path) => `lookup.${LOOKUP_FIELD}.${path}`),
};

/** The paths from these fields or arguments to a value of the dimension. */
const pathsTo = (dimension, fields, prefix, depth) =>
  fields.flatMap(({ name, type, args = [] }) => {
    const named = getNamedType(type);
    if (args.length > 0 || ROOTS.includes(named)) return [];
    if (isLeafType(named)) return LEAVES[dimension].includes(name) ? [`${prefix}.${name}`] : [];
    return depth > 1 ? pathsTo(dimension, fieldsOf(named), `${prefix}.${name}`, depth - 1) : [];
  });

function parentPaths(dimension, type, depth) {
  if (ROOTS.includes(type)) return [];
  const [first, ...others] = (isUnionType(type) ? type.getTypes() : [type]).map((member) =>
    pathsTo(dimension, fieldsOf(member), 'parent', depth),
  );
  return first.filter((path) => others.every((paths) => paths.includes(path)));
}

function entryOn(dice, type, field?) {
  if (dice.oneIn(8)) return dice.pick(['signed-in', 'public']);
  const hasLookup = field?.args.some(({ name }) => name === 'id') && !dice.oneIn(4);
  const context = {};
  for (const dimension of ['unit', 'year']) {
    const ofArguments = pathsTo(dimension, field?.args ?? [], 'args', 3);
    const ofParent = parentPaths(dimension, type, dice.oneIn(4) ? 3 : 2);
    const sources = [hasLookup ? LOOKUP[dimension] : [], ofArguments, ofArguments, ofParent].filter(
      ({ length }) => length,
    );
    if (sources.length === 0 || dice.oneIn(10)) continue;
    const paths = dice.pick(sources);
    const beside = context.unit?.replace(/\w+$/, 'year');
    context[dimension] = paths.includes(beside) && !dice.oneIn(3) ? beside : dice.pick(paths);
  }
  const readsLookup = Object.values(context).some((path) => path.startsWith('lookup'));
  return { role: dice.pick(ROLES), context, ...(readsLookup && { lookup: LOOKUP.lookup }) };
}

/** The `fields` of a service. */
export const entries = fc.noShrink(fc.noBias(fc.infiniteStream(fc.nat(5039)))).map((numbers) => {
  const dice = new Dice({ values: () => numbers });
  const fields = {};
  for (const type of COMPOSITES) {
    const isRoot = ROOTS.includes(type);
    const opened = dice.oneIn(2) ? fieldsOf(type).filter(() => !dice.oneIn(4)) : [{ name: '*' }];
    if (isRoot) for (const { name } of opened) fields[`${type}.${name}`] = dice.pick(['public', 'public', 'signed-in']);
    if (dice.oneIn(type.name === 'Invoice' ? 2 : isRoot ? 12 : 6)) fields[type.name] = entryOn(dice, type);
    if (!isRoot && !isUnionType(type) && dice.oneIn(12)) fields[`${type}.*`] = entryOn(dice, type);
    for (const field of fieldsOf(type))
      if (dice.oneIn(field.args.length === 0 ? 7 : isRoot ? 3 : 2))
        fields[`${type}.${field.name}`] = entryOn(dice, type, field);
  }
  return fields;
});

const HIDDEN_LOOKING = ['_varco', '_varco0_', '_varco0_0', '_varco0_1', '_varco1_', '_varco1_0', '_varco0_InvoiceEdge'];
const SHADOWING = ['unit', 'code', 'year', 'lines', 'node', 'cursor'];
const OF_EVERY_OBJECT = ['__proto__', 'constructor', 'toString', '__typename'];
const ALIASES = ['a', 'b', ...SHADOWING, ...OF_EVERY_OBJECT, ...HIDDEN_LOOKING];
const TYPENAME = { name: '__typename', type: 'String!', args: [] };

/** Writes one valid request. `traits` says what it came to have. */
class RequestWriter {
  variables = [];
  fragments = [];
  keys = [];
  traits = new Set();

  constructor(dice) {
    this.dice = dice;
  }

  request(operation) {
    const { dice } = this;
    const root = schema.getRootType(operation);
    const body = operation === 'subscription' ? this.oneField(root) : this.selections(root, 3);
    const definitions = this.variables.map(({ definition }) => definition).join(', ');
    const hasOthers = dice.oneIn(8);
    const parts = [
      ...(hasOthers ? ['mutation Other { close(year: 2026) }'] : []),
      `${operation} Asked${definitions && `(${definitions})`} ${body}`,
      ...this.fragments.map(({ name, type, body }) => `fragment ${name} on ${type} ${body}`),
    ];
    const given = this.variables.filter(({ value }) => value !== undefined);
    return {
      query: parts.join('\n'),
      variables: Object.fromEntries(given.map(({ name, value }) => [name, value])),
      ...(hasOthers && { operationName: 'Asked' }),
    };
  }

  oneField(root) {
    const field = this.field(root, this.dice.pick(fieldsOf(root)), 3, '');
    return this.dice.oneIn(4) ? `{ ... on ${root} { ${field} } }` : `{ ${field} }`;
  }

  selections = (type, depth) => `{ ${this.dice.several(1, 3, () => this.selection(type, depth)).join(' ')} }`;

  selection(type, depth) {
    const { dice } = this;
    const isFragment = isUnionType(type) ? dice.below(5) > 0 : dice.oneIn(isObjectType(type) ? 6 : 3);
    if (isFragment && depth >= 0) return this.fragment(type, depth - 0.5);
    const fields = fieldsOf(type).filter((field) => depth > 0 || isLeafType(getNamedType(field.type)));
    return this.field(type, fields.length === 0 || dice.oneIn(12) ? TYPENAME : dice.pick(fields), depth);
  }

  fragment(parent, depth) {
    const { dice } = this;
    const fits = (type) => doTypesOverlap(schema, type, parent);
    const written = this.fragments.filter(({ type }) => fits(type));
    if (written.length > 0 && dice.oneIn(2)) {
      this.traits.add('a fragment spread twice');
      return `...${dice.pick(written).name}${this.directives()}`;
    }
    if (dice.oneIn(8)) return `...${this.directives()} ${this.selections(parent, depth)}`;
    const type = dice.pick(COMPOSITES.filter(fits));
    const body = this.selections(type, depth);
    if (!dice.oneIn(2)) return `... on ${type}${this.directives()} ${body}`;
    const name = `${dice.pick(['F', '_varco0_'])}${this.fragments.length}`;
    this.fragments.push({ name, type, body });
    return `...${name}${this.directives()}`;
  }

  field(parent, { name, type, args }, depth, directives = this.directives()) {
    const given = this.inputs(args, true);
    const call = given ? `${name}(${given})` : name;
    const key = this.keyFor({ parent, call, type: String(type) }, this.dice.oneIn(4) ? this.dice.pick(ALIASES) : name);
    if (key !== name && SHADOWING.includes(key)) this.traits.add('an alias that shadows a context');
    if (key !== name && OF_EVERY_OBJECT.includes(key)) this.traits.add('an alias such as __proto__');
    if (HIDDEN_LOOKING.includes(key)) this.traits.add('an alias that looks hidden');
    const named = getNamedType(type);
    const below = isCompositeType(named) ? ` ${this.selections(named, depth - 1)}` : '';
    return `${key === name ? '' : `${key}: `}${call}${directives}${below}`;
  }

  /** The wanted key, unless the two fields could then not be merged. */
  keyFor(field, wanted) {
    const areApart = ({ parent }) => parent !== field.parent && isObjectType(parent) && isObjectType(field.parent);
    const merges = (other) => other.type === field.type && (other.call === field.call || areApart(other));
    const key = this.keys.every((other) => other.key !== wanted || merges(other)) ? wanted : `k${this.keys.length}`;
    this.keys.push({ ...field, key });
    return key;
  }

  directives() {
    const { dice } = this;
    if (!dice.oneIn(8)) return '';
    this.traits.add('@skip or @include');
    const type = schema.getDirective('skip').args[0].type;
    const names = dice.pick([['skip'], ['include'], ['skip', 'include']]);
    return names.map((name) => ` @${name}(if: ${this.literal(type, 'if', true)})`).join('');
  }

  chosen = (inputs) =>
    inputs.filter(
      ({ type, defaultValue }) => (isNonNullType(type) && defaultValue === undefined) || this.dice.below(3) > 0,
    );

  inputs = (inputs, mayVary) =>
    this.chosen(inputs)
      .map(({ name, type }) => `${name}: ${this.literal(type, name, mayVary)}`)
      .join(', ');

  literal(fullType, name, mayVary) {
    const { dice } = this;
    const type = getNullableType(fullType);
    if (mayVary && dice.oneIn(3)) return this.variable(fullType, name);
    if (type === fullType && dice.oneIn(10)) return 'null';
    // GraphQL takes one item for a list of it.
    if (isListType(type) && dice.oneIn(6)) return this.literal(getNamedType(type), name, false).replace(/^null$/, '[]');
    if (isListType(type)) return `[${dice.several(0, 3, () => this.literal(type.ofType, name, mayVary)).join(', ')}]`;
    if (isInputObjectType(type)) return `{ ${this.inputs(fieldsOf(type), mayVary)} }`;
    return isEnumType(type) ? this.leaf(name) : JSON.stringify(this.leaf(name));
  }

  json(fullType, name) {
    const type = getNullableType(fullType);
    if (type === fullType && this.dice.oneIn(10)) return null;
    if (isListType(type)) return this.dice.several(0, 3, () => this.json(type.ofType, name));
    if (!isInputObjectType(type)) return this.leaf(name);
    return Object.fromEntries(
      this.chosen(fieldsOf(type)).map((field) => [field.name, this.json(field.type, field.name)]),
    );
  }

  leaf = (name) => this.dice.pick({ if: [false, true], id: [1, '2', '3'], year: YEARS }[name] ?? UNITS);

  variable(type, about) {
    const { dice } = this;
    const fitting = this.variables.find((variable) => variable.type === String(type));
    if (fitting && dice.oneIn(2)) return `$${fitting.name}`;
    // A lookup has an $id too.
    const wanted = dice.pick([about, 'id', ...HIDDEN_LOOKING]);
    const name = this.variables.some((variable) => variable.name === wanted) ? `v${this.variables.length}` : wanted;
    const fallback = dice.oneIn(2) ? ` = ${this.literal(type, about, false)}` : '';
    const value = (fallback || !isNonNullType(type)) && dice.oneIn(2) ? undefined : this.json(type, about);
    this.traits.add(value !== undefined ? 'a variable' : fallback ? "a variable's default" : 'a variable left out');
    this.variables.push({ name, type: String(type), value, definition: `$${name}: ${type}${fallback}` });
    return `$${name}`;
  }
}

export const requests = (operation) =>
  rolled((dice) => {
    const writer = new RequestWriter(dice);
    return { request: writer.request(operation), traits: [...writer.traits] };
  });

export const worlds = fc.record({
  seed: fc.noBias(fc.nat(9999)),
  failing: fc.noBias(fc.constantFrom('none', 'nullable', 'any')),
});

export const logins = fc.noBias(
  fc.constantFrom('chief', 'clerk', 'clerk', 'auditor', 'deputy', 'deputy', 'guest', undefined),
);

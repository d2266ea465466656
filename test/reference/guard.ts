// A naive model of the guard: an executor that sees all the data, and asks before each step. It shares no code with it.
import {
  getArgumentValues,
  getDirectiveValues,
  getNullableType,
  getOperationAST,
  getVariableValues,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  Kind,
  parse,
} from 'graphql';

/** An object of the service. `read(field, args)` gives what its resolver does: a value, or the error that it throws. */
export class Thing {
  constructor(type, read) {
    Object.assign(this, { type, read });
  }
}

const ROOTS = ['Query', 'Mutation', 'Subscription'];
// A number is read as text where the dimension is text.
const HAS_RIGHT_TYPE = { unit: (value) => typeof value !== 'boolean', year: (value) => typeof value === 'number' };
const isMissing = (value) => value === null || value === undefined || value instanceof Error;

/** Every context that the paths, each a dimension and its steps, find in a value. */
function contextsIn(value, paths) {
  if (Array.isArray(value)) return value.length > 0 ? value.flatMap((item) => contextsIn(item, paths)) : [{}];
  if (isMissing(value)) return [{}];
  let contexts = [Object.fromEntries(paths.filter((path) => path.length === 1).map(([key]) => [key, value]))];
  for (const step of new Set(paths.flatMap((path) => path.slice(1, 2)))) {
    const further = paths.filter((path) => path[1] === step).map(([key, , ...steps]) => [key, ...steps]);
    const found = contextsIn(value instanceof Thing ? value.read(step, {}) : value[step], further);
    contexts = contexts.flatMap((context) => found.map((more) => ({ ...context, ...more })));
  }
  return contexts;
}

const pathsOf = (entry) => Object.entries(entry.context ?? {}).map(([key, path]) => [key, ...path.split('.')]);
const readsParent = (entry) => pathsOf(entry).some(([, source]) => source === 'parent');

/** `user` is absent for nobody, and otherwise has a function for each role, which says whether a context is allowed. */
export class NaiveGuard {
  constructor({ schema, root, fields, user, note = () => {} }) {
    Object.assign(this, { schema, root, fields, user, note });
  }

  namesOf(typeName) {
    const type = this.schema.getType(typeName);
    const above = Object.values(this.schema.getTypeMap()).filter(
      (other) => isAbstractType(other) && this.schema.isSubType(other, type),
    );
    return [type, ...above].map(({ name }) => name);
  }

  entriesOnType(typeName) {
    return ROOTS.includes(typeName) ? [] : this.namesOf(typeName).flatMap((name) => this.fields[name] ?? []);
  }

  /** An entry on a root type guards each of its fields, and lists none. */
  entriesOnField(typeName, field) {
    const entries = this.namesOf(typeName)
      .filter((name) => this.schema.getType(name).getFields?.()[field])
      .flatMap((name) => this.fields[`${name}.${field}`] ?? this.fields[`${name}.*`] ?? []);
    if (!ROOTS.includes(typeName)) return entries;
    return entries.length === 0 ? ['unlisted'] : entries.concat(this.fields[typeName] ?? []);
  }

  admits(entry, parent, args) {
    if (entry === 'public') return true;
    if (entry === 'unlisted' || !this.user) return false;
    if (entry === 'signed-in') return true;
    const lookup = entry.lookup && this.lookUp(entry.lookup, args);
    this.note('a lookup that finds nothing', lookup === null);
    if (lookup === null) return false;
    const contexts = contextsIn({ parent, args, lookup }, pathsOf(entry));
    const isWellTyped = contexts.flatMap(Object.entries).every(([key, value]) => HAS_RIGHT_TYPE[key](value));
    const allowed = contexts.filter(this.user[entry.role]);
    this.note('a lookup that admits', !!lookup && allowed.length === contexts.length);
    this.note('a value of the wrong type', !isWellTyped);
    this.note('a list of which only some items are allowed', allowed.length > 0 && allowed.length < contexts.length);
    return isWellTyped && allowed.length === contexts.length;
  }

  lookUp(query, args) {
    const open = new NaiveGuard({ schema: this.schema, root: this.root, fields: { 'Query.*': 'public' } });
    const { data, errors } = open.reply({ query, variables: args });
    return errors.length > 0 || Object.values(data).includes(null) ? null : data;
  }

  admitsObject = (thing) => this.entriesOnType(thing.type).every((entry) => this.admits(entry, thing));

  admitsArguments = (typeName, field, args) =>
    this.entriesOnField(typeName, field).every((entry) => readsParent(entry) || this.admits(entry, null, args));

  /** Whether a resolver may be called: nothing refuses it that can be judged without its object. */
  mayCall = (typeName, field, args) =>
    this.admitsArguments(typeName, field, args) &&
    this.entriesOnType(typeName).every((entry) => readsParent(entry) || this.admits(entry, null));

  isEdge(thing) {
    const { node, cursor } = this.schema.getType(thing.type).getFields();
    return !!node && (thing.type.endsWith('Edge') || !!cursor);
  }

  /** A node whose resolver failed could have been any, and its context is missing. */
  admitsAnyNodeOf(edge) {
    const type = getNullableType(this.schema.getType(edge.type).getFields().node.type);
    const types = isAbstractType(type) ? this.schema.getPossibleTypes(type) : [type];
    return types.every(({ name }) => this.entriesOnType(name).every((entry) => this.admits(entry, null)));
  }

  isLeftOut(item) {
    if (!(item instanceof Thing)) return false;
    const node = this.isEdge(item) && item.read('node', {});
    const hasRefusedNode = node instanceof Error ? !this.admitsAnyNodeOf(item) : !!node && !this.admitsObject(node);
    this.note('an edge left out', hasRefusedNode);
    return hasRefusedNode || !this.admitsObject(item);
  }

  reply = (request) => new Execution(this, request).reply();

  /** The replies to a subscription's events, or its one refusal. */
  replies(request) {
    const first = new Execution(this, request);
    const [[node]] = first.rootFields.values();
    if (!first.admitsRootField(node)) return [{ ...first.reply(), isRefusedAtStart: true }];
    return this.root('Subscription').events.map((event) => new Execution(this, request, event).reply());
  }
}

class Execution {
  errors = [];

  constructor(guard, { query, variables = {}, operationName }, event?) {
    const { schema } = guard;
    const document = parse(query);
    const operation = getOperationAST(document, operationName);
    this.guard = guard;
    this.refusal = guard.user ? 'FORBIDDEN' : 'UNAUTHENTICATED';
    this.fragments = document.definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION);
    this.variables = getVariableValues(schema, operation.variableDefinitions, variables).coerced;
    this.root = event ?? guard.root(schema.getRootType(operation.operation).name);
    this.rootFields = this.collect(this.root.type, operation.selectionSet.selections);
  }

  /**
   * `visible` is all that the caller may see, and `data` what is left once nulls have spread. `errors` are all that an
   * executor could meet, each with the position that it `nulls`. `mutations` are those that may run.
   */
  reply() {
    const called = [...this.rootFields.values()]
      .map(([node]) => node)
      .filter(({ name }) => name.value !== '__typename');
    const mutations = this.root.type === 'Mutation' ? called : [];
    this.runsNothing = !mutations.every((node) => this.admitsRootField(node));
    const visible = this.object(this.root, this.rootFields, { path: [], servicePath: [], nulls: [] });
    return {
      visible,
      data: this.errors.reduce((data, { nulls }) => withNullAt(data, nulls), visible),
      errors: this.errors,
      mutations: this.runsNothing ? [] : mutations.map((node) => (node.alias ?? node.name).value),
    };
  }

  definitionOf = (thing, node) => this.guard.schema.getType(thing.type).getFields()[node.name.value];

  argumentsOf = (thing, node) => getArgumentValues(this.definitionOf(thing, node), node, this.variables);

  admitsRootField = (node) =>
    this.guard.admitsArguments(this.root.type, node.name.value, this.argumentsOf(this.root, node));

  collect(typeName, selections, fields = new Map()) {
    for (const node of selections) {
      if (getDirectiveValues(GraphQLSkipDirective, node, this.variables)?.if === true) continue;
      if (getDirectiveValues(GraphQLIncludeDirective, node, this.variables)?.if === false) continue;
      if (node.kind === Kind.FIELD) {
        const key = (node.alias ?? node.name).value;
        fields.set(key, [...(fields.get(key) ?? []), node]);
        continue;
      }
      const { typeCondition, selectionSet } =
        this.fragments.find(({ name }) => name.value === node.name?.value) ?? node;
      if (!typeCondition || this.guard.namesOf(typeName).includes(typeCondition.name.value))
        this.collect(typeName, selectionSet.selections, fields);
    }
    return fields;
  }

  fail(place, code, message?) {
    this.errors.push({ ...place, code, message });
    return null;
  }

  object = (thing, fields, place) =>
    Object.fromEntries([...fields].map(([key, nodes]) => [key, this.field(thing, key, nodes, place)]));

  field(thing, key, nodes, outer) {
    const { guard } = this;
    const name = nodes[0].name.value;
    if (name === '__typename') return thing.type;
    const { type } = this.definitionOf(thing, nodes[0]);
    const args = this.argumentsOf(thing, nodes[0]);
    const entries = guard.entriesOnField(thing.type, name);
    const place = inside(this.past(outer, entries, args), type, key);
    if (!entries.every((entry) => guard.admits(entry, thing, args))) {
      const cause = guard.admitsArguments(thing.type, name, args) ? 'its parent' : 'its arguments';
      guard.note(`a field refused on ${cause}`);
      guard.note('an unlisted field of a nested Query', entries[0] === 'unlisted' && outer.path.length > 0);
      return this.fail(place, this.refusal);
    }
    guard.note('a mutation held back by another', this.runsNothing);
    if (this.runsNothing) return this.fail(place, 'FORBIDDEN');
    guard.note('a field admitted on its parent', entries.some(readsParent));
    const value = thing.read(name, args);
    if (value instanceof Error) return this.fail(place, value.extensions.code, value.message);
    return this.value(value, getNullableType(type), nodes, place);
  }

  value(value, type, nodes, place) {
    const { guard } = this;
    if (value === null || isLeafType(type)) return value;
    if (isListType(type)) {
      const kept = [...value.entries()].filter(([, item]) => !guard.isLeftOut(item));
      guard.note('a list with some items left out', kept.length > 0 && kept.length < value.length);
      guard.note(
        'an item left out of a nested list',
        kept.length < value.length && Number.isInteger(place.path.at(-1)),
      );
      return kept.map(([serviceIndex, item], index) =>
        this.value(item, getNullableType(type.ofType), nodes, inside(place, type.ofType, index, serviceIndex)),
      );
    }
    if (!guard.admitsObject(value)) {
      guard.note(isAbstractType(type) ? 'an object refused behind an abstract type' : 'an object refused');
      return this.fail(place, this.refusal);
    }
    const selections = nodes.flatMap(({ selectionSet }) => selectionSet.selections);
    const within = this.past(place, guard.entriesOnType(value.type));
    const isDoubtful = within.isDoubtful || isAbstractType(type) || guard.isEdge(value);
    return this.object(value, this.collect(value.type, selections), { ...within, isDoubtful });
  }

  /** A place is doubtful if the way to it could not be judged, once an error there had nulled the objects above it. */
  past(place, entries, args?) {
    const admitsBlindly = entries.every((entry) => this.guard.admits(entry, null, args));
    return { ...place, isDoubtful: place.isDoubtful || !admitsBlindly };
  }
}

/** `servicePath` counts the items that were left out, too. */
function inside(outer, type, key, serviceKey = key) {
  const [path, servicePath] = [
    [...outer.path, key],
    [...outer.servicePath, serviceKey],
  ];
  return isNonNullType(type) ? { ...outer, path, servicePath } : { path, servicePath, nulls: path };
}

function withNullAt(value, [step, ...rest]) {
  if (step === undefined || value === null) return null;
  const changed = withNullAt(value[step], rest);
  return Array.isArray(value) ? value.with(step, changed) : { ...value, [step]: changed };
}

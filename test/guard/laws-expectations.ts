// How a real reply, and the calls that the service got, must compare with the model's.
import { LOOKUP_FIELD, VALUES } from './laws-service';

const REFUSALS = ['FORBIDDEN', 'UNAUTHENTICATED'];
const startsWith = (path, start) => start.every((step, at) => step === path[at]);
const isSame = (path, other) => path.length === other.length && startsWith(path, other);
const keysOf = (path) => path.filter((step) => typeof step === 'string');

export function expectReply(text, expected, { request, calls, note }) {
  const known = JSON.stringify([request, expected.visible, expected.errors]).match(VALUES) ?? [];
  expect({ text, leaked: text.match(VALUES)?.filter((value) => !known.includes(value)) ?? [] }).toEqual({
    text,
    leaked: [],
  });

  const reply = JSON.parse(text);
  const data = reply.data ?? null;
  const errors = (reply.errors ?? []).map(({ extensions, path = [], message }) => ({
    code: extensions?.code,
    path,
    message,
  }));
  if (expected.isRefusedAtStart) {
    note('a subscription refused at its start');
    expect(Object.values(data ?? {}).filter((value) => value !== null)).toEqual([]);
    return expect(errors).toMatchObject([{ code: expected.errors[0].code }]);
  }

  // A null that spreads inside the service may take with it what the guard needs, and then the guard gives less.
  const spread = calls.filter(({ spreadsNull, path }) => spreadsNull && path[0] !== LOOKUP_FIELD);
  const isPlain = ({ path }) =>
    expected.errors.some((error) => error.message && !error.isDoubtful && isSame(error.servicePath, path));
  const isExact = spread.every(isPlain);
  note(isExact ? 'a reply that is exactly known' : "a service's error that hides a context");
  note("a service's error that spreads, passed on", isExact && spread.length > 0);
  note(
    "a service's error passed on",
    errors.some(({ code }) => !REFUSALS.includes(code)),
  );
  note(
    'a refusal that spreads',
    expected.errors.some(({ message, path, nulls }) => !message && !isSame(path, nulls)),
  );

  // As text, since the order of the keys counts too.
  if (isExact) expect({ text, data: JSON.stringify(data) }).toEqual({ text, data: JSON.stringify(expected.data) });
  const faults = (isExact ? faultsInErrors : faultsInLess)(data, errors, expected);
  expect({ text, faults }).toEqual({ text, faults: [] });
}

/** The first null on the way, which is where an error shows in the data. */
function nullOn(path, data) {
  for (let [length, value] = [0, data]; length <= path.length && value !== undefined; value = value[path[length++]])
    if (value === null) return path.slice(0, length);
}

/** Each null has its cause. Other errors beneath it are optional, since an executor may stop at the first. */
function faultsInErrors(data, errors, expected) {
  const matches = (error, { code, path, message }) =>
    error.code === code && isSame(error.path, path) && (!message || error.message === message);
  const hasCause = (at) =>
    expected.errors.some((one) => isSame(one.nulls, at) && errors.some((error) => matches(error, one)));
  const faults = {
    unexpected: errors.filter((error) => !expected.errors.some((one) => matches(error, one))),
    repeated: errors.filter((error, at) => errors.slice(0, at).some((earlier) => matches(error, earlier))),
    unexplained: expected.errors.map(({ path }) => nullOn(path, data)).filter((at) => !hasCause(at)),
  };
  return Object.entries(faults).filter(([, found]) => found.length > 0);
}

/** The data is part of what the caller may see, and the errors say nothing of the rest. */
function faultsInLess(data, errors, { visible, errors: expected }) {
  function isPart(given, whole, path) {
    if (given === null) return whole === null || errors.some((error) => startsWith(error.path, path));
    if (typeof given !== 'object' || !whole) return given === whole;
    if (!Array.isArray(given)) {
      const keys = Object.keys(given);
      return isSame(keys, Object.keys(whole)) && keys.every((key) => isPart(given[key], whole[key], [...path, key]));
    }
    // A null may stand for an item that would have been left out.
    const rest = [...whole];
    return given.every((item, at) => {
      if (item === null) return whole.includes(null) || isPart(null, undefined, [...path, at]);
      return rest.splice(0, 1 + rest.findIndex((other) => isPart(item, other, [...path, at]))).length > 0;
    });
  }
  const leadsInto = (value, keys) =>
    keys.length === 0 ||
    [value]
      .flat(Infinity)
      .some((item) => item && Object.hasOwn(item, keys[0]) && leadsInto(item[keys[0]], keys.slice(1)));
  const isKnown = ({ code, path, message }) =>
    REFUSALS.includes(code)
      ? leadsInto(visible, keysOf(path))
      : expected.some((one) => one.message === message && isSame(keysOf(one.path), keysOf(path)));
  const unexpected = errors.filter((error) => !isKnown(error) || !nullOn(error.path, data));
  return [...unexpected, ...(isPart(data, visible, []) ? [] : [{ isNoPartOf: JSON.stringify(visible) }])];
}

export function expectCalls(calls, model, { mutations, data }, note) {
  // The guard may call a field for a context, but none that has arguments or is at the root.
  const asked = calls.filter(
    ({ field, args, path }) => field !== LOOKUP_FIELD && (path.length === 1 || Object.keys(args).length > 0),
  );
  expect(asked.filter(({ type, field, args }) => !model.mayCall(type, field, args))).toEqual([]);

  const ran = calls.filter(({ type }) => type === 'Mutation').map(({ path }) => path[0]);
  note('several mutations that run', ran.length > 1);
  // A null that reaches the root stops the mutations that follow.
  const mayStop = data === null || calls.some(({ spreadsNull }) => spreadsNull);
  expect(ran).toEqual(mayStop ? mutations.slice(0, Math.max(1, ran.length)) : mutations);
}

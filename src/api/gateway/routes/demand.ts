import type { Snapshot } from '../../../core/engine/snapshot';
import { readValueText } from '../../../core/rules/domain';
import type { Value } from '../../../core/rules/rule';
import { quote } from '../../../core/text/quote';
import { say } from '../../../core/text/sentence';
import { forbidden, type Question } from './question';
import type { Route } from './route';

/** What a request asks of its caller. `texts` are by dimension. */
export type Demand = 'public' | 'signed-in' | { readonly role: string; readonly texts: ReadonlyMap<string, string> };

/** Throws unless a route is surely the request's. */
export function demandOf(routes: readonly Route[], { method, host, path, query }: Question): Demand {
  // The first route that may be meant is the only one tried, so that no spelling leads on to a more open one.
  const route = routes.find(
    (each) =>
      (each.methods?.has(method) ?? true) &&
      (each.host === undefined || host === undefined || each.host === host) &&
      each.pattern.resembles(path),
  );
  const parameters = route?.pattern.match(path);
  if (!route || !parameters) throw forbidden(say('forwardAuth.noRoute'));
  if (route.host !== undefined && host === undefined) throw forbidden(say('forwardAuth.doubtfulHost'));
  if (typeof route.access === 'string') return route.access;

  const texts = new Map<string, string>();
  for (const { dimension, part, name } of route.access.sources) {
    const text = part === 'path' ? parameters.get(name) : query.only(name);
    if (text === null) throw forbidden(say('forwardAuth.doubtfulParameter', { name: quote(name) }));
    if (text !== undefined) texts.set(dimension, text);
  }
  return { role: route.access.role, texts };
}

/** Gives each text its dimension's type. One that has not got it is refused, since a missing value might be allowed. */
export function contextOf(texts: ReadonlyMap<string, string>, snapshot: Snapshot): Record<string, Value> {
  return Object.fromEntries(
    Array.from(texts, ([dimension, text]) => {
      const type = snapshot.dimensions.get(dimension)?.type;
      // A service may take an empty value for "all", and 1e3 for 1.
      const isDoubtful = text.trim() === '' || /\p{Cc}/u.test(text) || (type === 'number' && /e/i.test(text));
      const value = type && !isDoubtful ? readValueText(text, type) : undefined;
      if (value === undefined) throw forbidden(say('forwardAuth.unreadableValue', { value: quote(text) }));
      return [dimension, value];
    }),
  );
}

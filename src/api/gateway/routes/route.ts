import type { Pattern } from './pattern';

/** Where a request has the value of a dimension. */
export interface Source {
  readonly dimension: string;
  readonly part: 'path' | 'query';
  readonly name: string;
}

export type Access = 'public' | 'signed-in' | { readonly role: string; readonly sources: readonly Source[] };

/** Without methods or a host, it is for any. */
export interface Route {
  readonly pattern: Pattern;
  readonly methods: ReadonlySet<string> | undefined;
  readonly host: string | undefined;
  readonly access: Access;
}

/** Whether no request gets past the earlier route to the later one. */
export function hides({ host, methods, pattern }: Route, later: Route): boolean {
  if (host !== undefined && host !== later.host) return false;
  if (methods && !(later.methods && [...later.methods].every((each) => each === 'HEAD' || methods.has(each))))
    return false;
  return pattern.covers(later.pattern);
}

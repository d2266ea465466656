import { Anchor } from '@mantine/core';
import { createContext, use, useSyncExternalStore, type MouseEvent, type ReactNode } from 'react';

export type ViewName =
  | 'users'
  | 'import'
  | 'sync'
  | 'groups'
  | 'profiles'
  | 'contexts'
  | 'functions'
  | 'logins'
  | 'parameters'
  | 'ldap-test'
  | 'changes'
  | 'me'
  | 'graphiql';
type Parameters = Record<string, string | undefined>;

export function urlOf(view: ViewName, parameters: Parameters = {}): string {
  const search = new URLSearchParams(
    Object.entries(parameters).filter((entry): entry is [string, string] => !!entry[1]),
  ).toString();
  return `/console/${view}${search && `?${search}`}`;
}

export function navigate(url: string, { replace = false } = {}) {
  history[replace ? 'replaceState' : 'pushState'](null, '', url);
  dispatchEvent(new PopStateEvent('popstate'));
}

function subscribe(listener: () => void) {
  addEventListener('popstate', listener);
  return () => removeEventListener('popstate', listener);
}

export const useAddress = () => useSyncExternalStore(subscribe, () => location.pathname + location.search);

/** Each open function has an address of its own, which it keeps while another is shown. */
export const ViewContext = createContext<{ name: ViewName; url: string; shown: boolean }>({
  name: 'me',
  url: '',
  shown: true,
});

export function useView() {
  const { name, url } = use(ViewContext);
  const parameters: Parameters = Object.fromEntries(new URL(url, location.origin).searchParams);
  const urlWith = (changes: Parameters) => urlOf(name, { ...parameters, ...changes });
  const filter = (changes: Parameters) => navigate(urlWith(changes), { replace: true });
  /** Ties a field to a parameter. */
  const bind = (key: string) => ({
    value: parameters[key] ?? '',
    onChange: (given: string | { target: { value: string } }) =>
      filter({ [key]: typeof given === 'string' ? given : given.target.value }),
  });
  return { parameters, urlWith, filter, bind };
}

export const linkTo = (href: string) => ({
  href,
  onClick(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigate(href);
  },
});

export const Link = ({ to, children }: { to: string; children: ReactNode }) => (
  <Anchor size="sm" {...linkTo(to)}>
    {children}
  </Anchor>
);

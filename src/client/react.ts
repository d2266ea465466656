import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useMemo,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { AnyCatalogue, Client, KindOption } from './index';
import { LivePermissions, LOADING } from './live-permissions';

declare global {
  /** The file that `varco types` writes adds its catalogue here. */
  // oxlint-disable-next-line typescript/no-empty-object-type
  interface VarcoCatalogues {}
}

type OneOf<Catalogues> = [keyof Catalogues] extends [never]
  ? AnyCatalogue
  : Extract<Catalogues[keyof Catalogues], AnyCatalogue>;

/** The catalogue that `varco types` wrote, or any keys if the program has none. */
export type KnownCatalogue = OneOf<VarcoCatalogues>;

export interface VarcoProviderProps<C extends AnyCatalogue> extends KindOption {
  /** Without one, as before signing in, every answer is false. */
  readonly client: Client<C> | null | undefined;
  /** Another user's login. If it is given but empty, every answer is false, and never the caller's own. */
  readonly user?: string | null | undefined;
  readonly children?: ReactNode;
}

/** Every answer is false unless the permissions are confirmed. */
export interface CurrentPermissions<C extends AnyCatalogue = KnownCatalogue> {
  /** False too for an unknown role, and for a context that the gateway would refuse. */
  readonly can: (role: C['role'], context?: C['context']) => boolean;
  readonly canSomewhere: (role: C['role']) => boolean;
  readonly isLoading: boolean;
  /** Why there are no permissions now. */
  readonly error: Error | undefined;
}

export type CanProps<C extends AnyCatalogue = KnownCatalogue> = {
  readonly role: C['role'];
  readonly children?: ReactNode;
  /** Shown whenever the children are not. */
  readonly fallback?: ReactNode;
} & (
  | { readonly context?: C['context']; readonly somewhere?: false }
  | { readonly somewhere: true; readonly context?: undefined }
);

const Source = createContext<{ live: LivePermissions | undefined } | undefined>(undefined);
const loading = () => LOADING;
const neverChanges = () => () => undefined;

/** Keeps one user's permissions current for all that is inside it. */
export function VarcoProvider<C extends AnyCatalogue>(props: VarcoProviderProps<C>): ReactElement {
  const { client, kind, children } = props;
  const user = 'user' in props ? (props.user ?? '') : null;
  const live = useMemo(
    () => (client && user !== '' ? new LivePermissions(client, user, kind) : undefined),
    [client, user, kind],
  );
  // The stream outlasts the components that come and go.
  useEffect(() => live?.subscribe(() => undefined), [live]);
  useEffect(() => void live?.followToken());
  // A new value reaches memoised components in this same render.
  const hasOtherToken = live?.hasOtherToken();
  const value = useMemo(() => ({ live }), [live, hasOtherToken]);
  return createElement(Source.Provider, { value }, children);
}

export function usePermissions<C extends AnyCatalogue = KnownCatalogue>(): CurrentPermissions<C> {
  const source = useContext(Source);
  if (!source) throw new Error('useCan, usePermissions and <Can> need a <VarcoProvider> around them.');
  const { live } = source;
  const { permissions, error } = useSyncExternalStore(
    live?.subscribe ?? neverChanges,
    live?.current ?? loading,
    loading,
  );
  return useMemo(
    () => ({
      can(role, context) {
        try {
          return permissions?.can(role, context) ?? false;
        } catch {
          return false;
        }
      },
      canSomewhere: (role) => permissions?.canSomewhere(role) ?? false,
      isLoading: !permissions && !error,
      error,
    }),
    [permissions, error],
  );
}

export function useCan<C extends AnyCatalogue = KnownCatalogue>(role: C['role'], context?: C['context']): boolean {
  return usePermissions<C>().can(role, context);
}

/** Shows its children to a user who has the role in that context or, with `somewhere`, in any. */
export function Can<C extends AnyCatalogue = KnownCatalogue>(props: CanProps<C>): ReactNode {
  const { can, canSomewhere } = usePermissions<C>();
  const isAllowed = props.somewhere ? canSomewhere(props.role) : can(props.role, props.context);
  return (isAllowed ? props.children : props.fallback) ?? null;
}

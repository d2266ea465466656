export type Value = string | number | boolean;

/** Values by dimension. Null and undefined are missing. */
export type AnyContext = Readonly<Record<string, Value | null | undefined>>;

/** What `varco types` writes for your catalogue. */
export interface AnyCatalogue {
  readonly role: string;
  readonly context: AnyContext;
}

export interface Comparison {
  readonly dimension: string;
  readonly operator: '=' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'within';
  readonly values: readonly Value[];
  /** Only in an expanded scope. */
  readonly ignoreCase?: boolean;
}

/** A scope as the gateway gives it. */
export type Scope =
  | { readonly all: readonly Scope[] }
  | { readonly any: readonly Scope[] }
  | { readonly not: Scope }
  | Comparison;

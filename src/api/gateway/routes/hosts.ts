const AUTHORITY = /^(?:([\w-]+(?:\.[\w-]+)*)\.?|(\[[\da-f:.]+\]))(?::\d*)?$/i;

/** A host as proxies compare it: in lower case, without its port or a final dot. Undefined if it is none. */
export function hostNameIn(authority: string): string | undefined {
  const [, name, address] = AUTHORITY.exec(authority) ?? [];
  return (name ?? address)?.toLowerCase();
}

/** A login as `X-Varco-User` carries it. `decodeURIComponent` gives it back exactly. */
export const userHeader = (login: string): string =>
  // A space at either end would be lost, since HTTP trims a header's value.
  login.replace(/[^ -~]+|%|^ | $/g, encodeURIComponent);

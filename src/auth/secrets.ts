import { hash, randomBytes } from 'node:crypto';

/** The prefix tells a credential's kind, to Varco and to scanners of leaked secrets. */
export const API_KEY_PREFIX = 'varco_key_';
export const SESSION_PREFIX = 'varco_session_';

export const SHORTEST_KEY = 32;
export const LONGEST_KEY = 256;

/** A key that the operator chose may lack the prefix. Unlike a sign-on token, it has no three parts between dots. */
export const isApiKey = (secret: string): boolean =>
  secret.startsWith(API_KEY_PREFIX) ||
  (secret.length >= SHORTEST_KEY &&
    secret.length <= LONGEST_KEY &&
    !secret.startsWith(SESSION_PREFIX) &&
    secret.indexOf('.') === secret.lastIndexOf('.'));

export const newSecret = (prefix: string): string => prefix + randomBytes(32).toString('base64url');

/** A fast hash is enough for a long random secret, which no dictionary holds. */
export const hashOfSecret = (secret: string): string => hash('sha256', secret);

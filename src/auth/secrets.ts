import { hash, randomBytes } from 'node:crypto';

/** The prefix tells a credential's kind, to Varco and to scanners of leaked secrets. */
export const API_KEY_PREFIX = 'varco_key_';
export const SESSION_PREFIX = 'varco_session_';

export const newSecret = (prefix: string): string => prefix + randomBytes(32).toString('base64url');

/** A fast hash is enough for 256 random bits, which no dictionary holds. */
export const hashOfSecret = (secret: string): string => hash('sha256', secret);

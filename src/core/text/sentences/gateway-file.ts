import type { Catalogue } from './catalogue';

export const GATEWAY_FILE = {} as const satisfies Catalogue;

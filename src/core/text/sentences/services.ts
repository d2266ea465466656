import type { Catalogue } from './catalogue';

export const SERVICES = {} as const satisfies Catalogue;

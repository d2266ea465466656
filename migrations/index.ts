import { Policy1797811200000 } from './1797811200000-policy';

export const MIGRATIONS = [Policy1797811200000];

/** What the last migration leaves in `head.format`. A running gateway stops when it finds a higher one. */
export const FORMAT = 1;

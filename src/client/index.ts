export { createClient, type Change, type Client, type Explanation, type KindOption, type Subject } from './client';
export type { Columns, ListFilter } from './filter';
export type { Permissions } from './permissions';
export type { AnyCatalogue, AnyContext, Scope, Value } from './scopes';
export type { StreamOptions } from './streams';
export { VarcoError, type ConnectionOptions, type Operation } from './transport';

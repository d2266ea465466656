import { EntitySchema, EntitySchemaOptions, type EntitySchemaColumnOptions } from 'typeorm';
import type { Authorship, Version } from '../model/changes';
import type { Entity } from '../model/records';

// TypeORM's view of the tables. The migrations create them, and a test keeps the two alike.

type Column = EntitySchemaColumnOptions;

const string: Column = { type: 'varchar' };
const text: Column = { type: 'text' };
const integer: Column = { type: 'bigint' };
const flag: Column = { type: 'boolean' };
const primary = (column: Column): Column => ({ ...column, primary: true });
const optional = (column: Column): Column => ({ ...column, nullable: true });

const described = { key: string, name: optional(string), description: optional(text) };
const validity = { validFrom: optional(integer), validUntil: optional(integer) };
const limits = { rule: optional(text), ...validity };

export type Row = Readonly<Record<string, unknown>>;

const table = <T extends object = Row>(name: string, columns: Record<keyof T, Column>) =>
  new EntitySchema<T>(Object.assign(new EntitySchemaOptions<T>(), { name, columns }));

export const Dimensions = table('dimensions', {
  ...described,
  key: primary(string),
  type: string,
  ignoreCase: flag,
  userAttribute: flag,
});
export const DimensionValues = table('dimension_values', {
  dimension: primary(string),
  ...described,
  key: primary(string),
});
export const ValueParents = table('value_parents', {
  dimension: primary(string),
  child: primary(string),
  parent: string,
});
export const ValueFacts = table('value_facts', {
  dimension: primary(string),
  subject: primary(string),
  about: primary(string),
  json: text,
});
export const Areas = table('areas', { id: primary(integer), ...described });
export const Functions = table('functions', { id: primary(integer), areaId: integer, ...described });
export const FunctionDimensions = table('function_dimensions', {
  functionId: primary(integer),
  dimension: primary(string),
});
export const Roles = table('roles', { id: primary(integer), functionId: integer, ...described });

export const Holders = table('holders', { id: primary(integer), type: string });
export const Profiles = table('profiles', { id: primary(integer), ...described, type: string });
export const Groups = table('groups', { id: primary(integer), ...described, system: flag });
export const Users = table('users', {
  id: primary(integer),
  login: string,
  name: optional(string),
  email: optional(string),
  taxCode: optional(string),
  description: optional(text),
  blocked: flag,
  service: flag,
  deleted: flag,
  source: string,
  ...validity,
});
export const UserLogins = table('user_logins', { folded: primary(string), userId: integer, former: flag });
export const UserAttributes = table('user_attributes', {
  userId: primary(integer),
  dimension: primary(string),
  json: text,
});
export const Rights = table('rights', {
  holderId: primary(integer),
  roleId: primary(integer),
  kind: primary(string),
  effect: primary(string),
  ...limits,
});
export const Links = table('links', { fromId: primary(integer), toId: primary(integer), ...limits });

export interface Head extends Version {
  readonly id: number;
  readonly format: number;
  /** Rises whenever a credential ends, so that nodes forget those they have verified. */
  readonly credentialEpoch: number;
  readonly leaseMs: number;
}

export const Heads = table<Head>('head', {
  id: primary(integer),
  format: integer,
  revision: integer,
  commitId: string,
  nextId: integer,
  credentialEpoch: integer,
  leaseMs: integer,
});

export interface LoggedChange extends Authorship {
  readonly revision: number;
  readonly commitId: string;
  readonly time: number;
  /** The revision that it undid. */
  readonly reverts: number | null;
  /** How many records it changed. */
  readonly size: number;
}

export const Changes = table<LoggedChange>('changes', {
  revision: primary(integer),
  commitId: string,
  time: integer,
  actorId: optional(integer),
  entryPoint: string,
  reason: optional(text),
  reverts: optional(integer),
  size: integer,
});

export interface ChangeRecordRow {
  readonly revision: number;
  readonly position: number;
  readonly entity: Entity;
  readonly subject: string;
  /** What it points at or, if it has an id, its key. */
  readonly target: string | null;
  readonly jsonBefore: string | null;
  readonly jsonAfter: string | null;
}

export const ChangeRecords = table<ChangeRecordRow>('change_records', {
  revision: primary(integer),
  position: primary(integer),
  entity: string,
  subject: string,
  target: optional(string),
  jsonBefore: optional(text),
  jsonAfter: optional(text),
});

export interface StoredApiKey {
  readonly id: string;
  readonly userId: number;
  readonly name: string;
  readonly hash: string;
  readonly createdAt: number;
  readonly expiresAt: number | null;
  readonly lastUsedAt: number | null;
}

export const ApiKeys = table<StoredApiKey>('api_keys', {
  id: primary(string),
  userId: integer,
  name: string,
  hash: string,
  createdAt: integer,
  expiresAt: optional(integer),
  lastUsedAt: optional(integer),
});

/** Tables whose rows others refer to. Each refers only to those before it. */
export const PARENT_TABLES = [Dimensions, DimensionValues, Areas, Functions, Roles, Holders, Profiles, Groups, Users];

/** Tables whose rows nothing refers to. */
export const LEAF_TABLES = [ValueParents, ValueFacts, FunctionDimensions, UserLogins, UserAttributes, Rights, Links];

export const ALL_TABLES = [...PARENT_TABLES, ...LEAF_TABLES, Heads, Changes, ChangeRecords, ApiKeys];

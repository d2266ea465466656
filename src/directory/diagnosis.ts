import type { Config } from '../config';
import type { Snapshot } from '../engine/snapshot';
import { VarcoError } from '../model/errors';
import type { FailureCause } from '../model/logins';
import { newUser } from '../model/records';
import { settingOf } from '../policy/settings/settings';
import { causeOfBindFailure, findUser } from './binds';
import { explain } from './ldap/causes';
import { Connection } from './ldap/connection';
import type { Entry } from './ldap/entry';
import { groupAttributesOf, idOf, isDisabled, mappingFor, userAttributesOf, type Mapping } from './mapping';
import { mappedFields } from './plan/users';

export type StepName = 'connect' | 'tls' | 'bind' | 'base' | 'users' | 'groups' | 'mapping' | 'sign-in';

export interface DiagnosisStep {
  readonly name: StepName;
  readonly ok: boolean;
  readonly milliseconds: number;
  readonly detail: string;
  /** The likely cause of a failure. */
  readonly advice: string | null;
}

export interface Diagnosis {
  /** A server that fails does not spoil it, if a later one works. */
  readonly ok: boolean;
  readonly steps: readonly DiagnosisStep[];
  readonly samples: readonly Sample[];
}

export interface Sample {
  readonly dn: string;
  readonly id: string | null;
  readonly login: string | null;
  readonly name: string | null;
  readonly email: string | null;
  readonly taxCode: string | null;
  readonly attributes: object;
  readonly disabled: boolean;
  readonly warnings: readonly string[];
}

export interface Trial {
  readonly login: string;
  readonly password: string;
  /** Puts the attempt into the login log. Null is success. */
  record(cause: FailureCause | null): Promise<void>;
}

const SAMPLES = 5;
const fault = (message: string) => new VarcoError('BAD_CONFIGURATION', message);

/** Tries each thing that a sync and a sign-in need, up to the first that fails. It changes nothing. */
export async function diagnose(config: Config, policy: Snapshot, trial?: Trial): Promise<Diagnosis> {
  const steps: DiagnosisStep[] = [];
  let samples: Sample[] = [];
  async function step<T>(name: StepName, work: () => Promise<T>, detail: string | ((result: T) => string)): Promise<T> {
    const start = performance.now();
    const note = (text: string, advice: string | null) =>
      steps.push({
        name,
        ok: advice === null,
        milliseconds: Math.round(performance.now() - start),
        detail: text,
        advice,
      });
    try {
      const result = await work();
      note(typeof detail === 'string' ? detail : detail(result), null);
      return result;
    } catch (error) {
      note(typeof detail === 'string' ? detail : '', explain(error));
      throw error;
    }
  }

  let connection: Connection | undefined;
  try {
    const open = (connection = await Connection.open(config, step));
    const kind = (mapping: Mapping) =>
      `${mapping.base}, on ${mapping.isActiveDirectory ? 'Active Directory' : 'a standard LDAP server'}`;
    const mapping = await step('base', () => checkBase(open, policy, config), kind);
    const { userBases, userFilter, groupBases, groupFilter } = mapping;
    const users = await step(
      'users',
      () => firstPage(open, userBases, userFilter, userAttributesOf(mapping), true),
      (found) => described(found, userFilter),
    );
    if (mapping.syncGroups)
      await step(
        'groups',
        () => firstPage(open, groupBases, groupFilter, groupAttributesOf(mapping), false),
        (found) => described(found, groupFilter),
      );
    samples = users.slice(0, SAMPLES).map((entry) => sampleOf(entry, mapping, policy));
    await step(
      'mapping',
      () => Promise.resolve(users).then(() => checkMapping(users, mapping)),
      `login from ${mapping.loginAttribute}, identity from ${mapping.idAttribute}`,
    );
    if (trial) await step('sign-in', () => trySignIn(open, mapping, trial), trial.login);
    return { ok: true, steps, samples };
  } catch (error) {
    if (steps.length === 0)
      steps.push({ name: 'connect', ok: false, milliseconds: 0, detail: '', advice: explain(error) });
    return { ok: false, steps, samples };
  } finally {
    connection?.close();
  }
}

async function checkBase(connection: Connection, policy: Snapshot, config: Config): Promise<Mapping> {
  const mapping = await mappingFor(connection, settingOf(policy, 'directory'), config);
  const [base] = await connection.some(mapping.base, { scope: 'base', attributes: ['1.1'] });
  if (!base) throw fault('This account may not see the base. Check VARCO_LDAP_BASE_DN and its access rights.');
  return mapping;
}

async function firstPage(
  connection: Connection,
  bases: readonly string[],
  filter: string,
  attributes: string[],
  isNeeded: boolean,
) {
  const found: Entry[] = [];
  for (const base of bases) found.push(...(await connection.some(base, { filter, attributes, sizeLimit: MOST_READ })));
  if (isNeeded && found.length === 0)
    throw fault(`Nothing matches ${filter}. Check the bases, the filter and this account's access rights.`);
  return found;
}

const MOST_READ = 50;
const described = (found: readonly Entry[], filter: string) =>
  `${found.length >= MOST_READ ? `at least ${MOST_READ}` : found.length} match ${filter}`;

function checkMapping(users: readonly Entry[], mapping: Mapping): void {
  if (!users.some((entry) => idOf(entry, mapping)))
    throw fault(`No entry has a readable ${mapping.idAttribute}. Set idAttribute, or let this account read it.`);
  if (!users.some((entry) => entry.text(mapping.loginAttribute)))
    throw fault(`No entry has a ${mapping.loginAttribute}. Set loginAttribute.`);
}

function sampleOf(entry: Entry, mapping: Mapping, policy: Snapshot): Sample {
  const warnings: string[] = [];
  const {
    name = null,
    email = null,
    taxCode = null,
    attributes = {},
  } = mappedFields(policy, entry, newUser(0, ''), mapping, (warning) => warnings.push(warning));
  const [id = null, login = null] = [idOf(entry, mapping), entry.text(mapping.loginAttribute)];
  return { dn: entry.dn, id, login, name, email, taxCode, attributes, disabled: isDisabled(entry), warnings };
}

async function trySignIn(connection: Connection, mapping: Mapping, trial: Trial): Promise<void> {
  let cause: FailureCause | null = 'DIRECTORY_DOWN';
  try {
    const entry = await findUser(connection, mapping, mapping.loginAttribute, trial.login);
    cause = entry ? 'WRONG_PASSWORD' : 'UNKNOWN_USER';
    if (!entry) throw fault(`No single user has this ${mapping.loginAttribute}.`);
    if (trial.password === '' || trial.password.includes('\0')) throw fault('An empty password is never tried.');
    await connection.bind(entry.dn, trial.password).catch((error: unknown) => {
      cause = causeOfBindFailure(error);
      throw error;
    });
    cause = null;
  } finally {
    await trial.record(cause);
  }
}

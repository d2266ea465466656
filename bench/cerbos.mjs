// Cerbos keeps no users, so each request brings the user's memberships and the unit's ancestors with it.
import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { file, folder, freePort, ON_SERVER_CORE, start } from './harness.mjs';
import { FIRST_YEAR, SIZES } from './policy.mjs';
import { lineageOf, loadOf } from './questions.mjs';

function ruleFor(role, { groups, profiles }) {
  const groupsWhere = (test) => JSON.stringify(groups.flatMap((group, index) => (test(group) ? `g${index}` : [])));
  const holding = groupsWhere((group) => group.profiles.some((profile) => profiles[profile].includes(role)));
  const denied = groupsWhere((group) => group.denials.some((denial) => denial.role === role));
  const expr = `P.attr.memberships.exists(m, m.group in ${holding} && (m.unit == "" || m.unit in R.attr.units)
    && !(R.attr.year < ${FIRST_YEAR + 2} && m.group in ${denied}))`;
  return { actions: [`role${role}`], effect: 'EFFECT_ALLOW', roles: ['user'], condition: { match: { expr } } };
}

export async function startCerbos(policy) {
  mkdirSync(join(folder, 'cerbos'));
  for (let index = 0; index < SIZES.roles / 10; index++) {
    const rules = Array.from({ length: 10 }, (_, role) => ruleFor(index * 10 + role, policy));
    const resourcePolicy = { resource: `function${index}`, version: 'default', rules };
    file(`cerbos/function${index}.json`, JSON.stringify({ apiVersion: 'api.cerbos.dev/v1', resourcePolicy }));
  }
  const address = `127.0.0.1:${await freePort()}`;
  const config = {
    server: { httpListenAddr: address, grpcListenAddr: `127.0.0.1:${await freePort()}`, apiExplorerEnabled: false },
    storage: { driver: 'disk', disk: { directory: join(folder, 'cerbos'), watchForChanges: false } },
    telemetry: { disabled: true },
  };
  const binary = createRequire(import.meta.url).resolve('@cerbos/cerbos-linux-x64');
  const command = [...ON_SERVER_CORE, binary, 'server', `--config=${file('cerbos.yaml', JSON.stringify(config))}`];
  // It logs each request at the level that says it is ready, so it is asked instead.
  // Its errors are the requests that wrk abandons when a run ends. A wrong reply still fails the run.
  const isReady = () =>
    fetch(`http://${address}/_cerbos/health`).then(
      ({ ok }) => ok,
      () => false,
    );
  const server = await start([...command, '--log-level=error'], isReady, { CERBOS_NO_TELEMETRY: '1' }, 'ignore');
  return { ...server, url: `http://${address}`, key: 'none' };
}

export const cerbosLoad = (questions) =>
  loadOf(
    '/api/check/resources',
    'EFFECT_ALLOW',
    'EFFECT_DENY',
    questions,
    ({ user, memberships, role, unit, year }) => ({
      principal: {
        id: `user${user}`,
        roles: ['user'],
        attr: {
          memberships: memberships.map(({ group, unit }) => ({
            group: `g${group}`,
            unit: unit === undefined ? '' : `u${unit}`,
          })),
        },
      },
      resources: [
        {
          actions: [`role${role}`],
          resource: {
            kind: `function${Math.floor(role / 10)}`,
            id: '1',
            attr: { units: lineageOf(unit).map((each) => `u${each}`), year },
          },
        },
      ],
    }),
  );

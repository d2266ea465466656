// Each folder of src/, and the others that it may import.
const core = ['rules', 'model'];
const services = [...core, 'engine', 'policy', 'auth', 'import', 'directory'];
const mayImport = {
  rules: [],
  model: ['rules'],
  engine: core,
  store: core,
  policy: [...core, 'engine', 'store'],
  auth: [...core, 'engine', 'store', 'policy'],
  import: [...core, 'engine', 'policy'],
  directory: [...core, 'engine', 'store', 'policy'],
  client: [],
  console: ['client'],
  authzen: services,
  graphql: services,
  http: [...services, 'graphql', 'authzen'],
  cli: [...services, 'graphql', 'http'],
};

module.exports = {
  forbidden: [
    ...Object.entries(mayImport).map(([folder, allowed]) => ({
      name: `layer-${folder}`,
      severity: 'error',
      from: { path: `^src/${folder}/` },
      to: { path: '^src/[^/]+/', pathNot: `^src/(${[folder, ...allowed].join('|')})/` },
    })),
    {
      name: 'pure-core',
      severity: 'error',
      from: { path: '^src/(rules|model|engine)/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'sql-only-in-store',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/store/' },
      to: { path: 'node_modules/(typeorm|mysql2|better-sqlite3)/' },
    },
    {
      name: 'no-cycles',
      comment: 'GraphQL types name each other, as the graph does.',
      severity: 'error',
      from: { pathNot: '^src/graphql/' },
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    {
      name: 'resolvable',
      severity: 'error',
      from: {},
      to: { couldNotResolve: true },
    },
    {
      name: 'no-development-packages',
      severity: 'error',
      from: { pathNot: '^src/console/' },
      to: { dependencyTypes: ['npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'console-declares-its-packages',
      comment: 'It ships built, so they are development dependencies.',
      severity: 'error',
      from: { path: '^src/console/' },
      to: { dependencyTypes: ['npm-no-pkg', 'core'] },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['require', 'node', 'default'],
      mainFields: ['main', 'types', 'typings'],
    },
  },
};

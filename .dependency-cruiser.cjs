// The rooms of src/, in order. Each may import only from those before it.
const ROOMS = [
  'core/text/',
  'core/rules/',
  'core/model/',
  'core/engine/',
  'guard/',
  'runtime/',
  'store/',
  'read/',
  'write/',
  'auth/',
  'sources/',
  'varco\\.ts$',
  'api/graphql/',
  'api/authzen/',
  'api/gateway/',
  'api/http/',
  'cli/',
];

const inRooms = (rooms) => `^src/(${rooms.join('|')})`;
const rule = (name, from, to, comment) => ({ name, comment, severity: 'error', from, to });

// The types of a graph name each other.
const OBJECT_TYPES =
  '^src/api/graphql/(holders/(user|group|profile|link|right|load)|catalogue/(area|function|role|dimension|value)|decisions/permissions)\\.ts$';

module.exports = {
  forbidden: [
    ...ROOMS.map((room, index) =>
      rule('order-of-rooms', { path: inRooms([room]) }, { path: '^src/', pathNot: inRooms(ROOMS.slice(0, index + 1)) }),
    ),
    rule('every-file-in-a-room', { path: '^src/', pathNot: inRooms([...ROOMS, 'client/', 'console/']) }, {}),
    rule(
      'sources-apart',
      { path: '^src/sources/([^/]+)/' },
      { path: '^src/sources/[^/]+/', pathNot: '^src/sources/($1|yaml)/' },
    ),
    rule('edges-leave-the-store-alone', { path: '^src/(api|cli)/' }, { path: '^src/store/' }),
    rule(
      'guard-alone',
      { path: '^src/guard/' },
      { pathNot: '^src/guard/|node_modules/graphql/' },
      'The client ships it too.',
    ),
    rule('client-alone', { path: '^src/client/' }, { path: '^src/', pathNot: '^src/(client|guard)/' }),
    rule('console-alone', { path: '^src/console/' }, { path: '^src/', pathNot: '^src/(client|console)/' }),
    // A hash is as pure as arithmetic.
    rule('pure-core', { path: '^src/core/' }, { dependencyTypes: ['core'], pathNot: '^crypto$' }),
    rule(
      'sql-only-in-store',
      { path: '^src/', pathNot: '^src/store/' },
      { path: 'node_modules/(typeorm|mysql2|better-sqlite3)/' },
    ),
    rule('no-cycles', { pathNot: OBJECT_TYPES }, { circular: true }),
    rule('resolvable', {}, { couldNotResolve: true }),
    rule(
      'no-development-packages',
      // React is a peer of the client's entry for it.
      { pathNot: '^src/(console/|client/react\\.ts$)' },
      { dependencyTypes: ['npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['type-only'] },
    ),
    rule(
      'console-declares-its-packages',
      { path: '^src/console/' },
      { dependencyTypes: ['npm-no-pkg', 'core'] },
      'It ships built, so they are development dependencies.',
    ),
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

// Writes the files that are generated from the built code. With --check, it only fails if one of them is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);
const { lexicographicSortSchema, printSchema } = load('graphql');
const { REMOTE_VARIABLES, VARIABLES } = load('../dist/src/runtime/variables.js');
const { buildSchema } = load('../dist/src/api/graphql/schema.js');
const { gatewayFileJsonSchema } = load('../dist/src/api/gateway/file/shape.js');
const { policyFileJsonSchema } = load('../dist/src/sources/policy-file/shape.js');
const { testFileJsonSchema } = load('../dist/src/sources/policy-file/tests/shape.js');

const variableRow = ({ name, fallback, meaning, secret }) =>
  `| \`${name}\` | ${fallback === undefined ? '' : `\`${fallback}\``} | ${meaning}${secret ? ' A secret.' : ''} |`;

const files = {
  'schema/schema.graphql': printSchema(lexicographicSortSchema(buildSchema())),
  'schema/policy.schema.json': JSON.stringify(policyFileJsonSchema(), null, 2),
  'schema/policy-test.schema.json': JSON.stringify(testFileJsonSchema(), null, 2),
  'schema/gateway.schema.json': JSON.stringify(gatewayFileJsonSchema(), null, 2),
  'docs/configuration.md': [
    '# Configuration\n',
    '<!-- Generated from src/runtime/variables.ts by `npm run generate`. -->\n',
    'Varco reads these environment variables. An empty one counts as unset. A secret may instead come from the file',
    'that the same name with `_FILE` names, such as `VARCO_DATABASE_URL_FILE`.\n',
    '| Variable | Default | Meaning |\n| --- | --- | --- |',
    ...Object.values({ ...VARIABLES, ...REMOTE_VARIABLES }).map(variableRow),
  ].join('\n'),
};

for (const [path, content] of Object.entries(files)) {
  const file = new URL(`../${path}`, import.meta.url);
  if (!process.argv.includes('--check')) writeFileSync(file, `${content}\n`);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== `${content}\n`) {
    console.error(`${path} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  }
}

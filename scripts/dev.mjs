// Serves the example university. A change to the source restarts the gateway, or reloads the console.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname } from 'node:path';
import { context } from 'esbuild';
import { createServer } from 'vite';

const HOST = '127.0.0.1';
// Beside the built command, since it finds the package's files from there.
const BUNDLE = 'dist/src/cli/dev.js';
const port = process.env.VARCO_PORT || '4000';

// Vite serves the console and passes on the rest, so that the session's cookie has one origin.
const vite = await createServer({
  root: 'src/console',
  clearScreen: false,
  server: { host: HOST, proxy: { '^/(?!console/|$)': { target: `http://${HOST}:${port}` } } },
});
await vite.listen();
const env = { ...process.env, VARCO_HOST: HOST, VARCO_PUBLIC_URL: new URL(vite.resolvedUrls.local[0]).origin };

let stopGateway;
async function restartGateway({ errors }) {
  if (errors.length > 0) return;
  await stopGateway?.();
  const child = spawn(process.execPath, ['--enable-source-maps', BUNDLE, 'serve', '--demo'], { env, stdio: 'inherit' });
  const exited = once(child, 'exit');
  stopGateway = () => (child.kill(), exited);
}

const compiler = await context({
  // A thread is started from a file beside its caller.
  entryPoints: { dev: 'src/cli/main.ts', 'reading-thread': 'src/sources/policy-file/reading-thread.ts' },
  outdir: dirname(BUNDLE),
  bundle: true,
  platform: 'node',
  packages: 'external',
  sourcemap: true,
  keepNames: true, // GraphQL's types are named after their classes
  plugins: [{ name: 'restart', setup: (build) => build.onEnd(restartGateway) }],
});
await compiler.watch();

// Ctrl+C reaches the gateway by itself. SIGTERM, on which Vite exits, does not.
process.on('exit', () => void stopGateway?.());

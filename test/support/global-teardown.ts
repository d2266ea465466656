import { rmSync } from 'node:fs';

export default async function tearDown() {
  for (const server of globalThis.testServers) await server.stop();
  rmSync(process.env.TEST_FOLDER, { recursive: true, force: true });
}

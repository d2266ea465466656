import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { answersIn } from './questions.mjs';

const CONNECTIONS = 64;

/**
 * Asks at a fixed rate until `work` ends, which wrk cannot. Each time counts from when its request was due, so that a
 * stall counts against every request that it held up. Every answer is checked. Gives the times in order, in ms.
 */
export async function askSteadily({ url, key }, load, perSecond, work) {
  const { hostname, port } = new URL(url);
  const head = `POST ${load.path} HTTP/1.1\r\nhost: ${hostname}\r\ncontent-type: application/json\r\nauthorization: Bearer ${key}\r\n`;
  const [times, idle] = [[], []];
  const sockets = await Promise.all(
    Array.from({ length: CONNECTIONS }, async () => {
      const socket = connect({ host: hostname, port, noDelay: true }).setEncoding('latin1');
      let [reply, asked] = [''];
      const ask = (request, dueAt) => {
        asked = { request, dueAt };
        socket.write(`${head}content-length: ${request.body.length}\r\n\r\n${request.body}`);
      };
      socket.on('data', (text) => {
        if (!(reply += text).endsWith('}\n')) return;
        times.push(performance.now() - asked.dueAt);
        assert.equal(answersIn(load, reply).join(), asked.request.answers.join(), reply);
        reply = '';
        idle.push(ask);
      });
      await once(socket, 'connect');
      idle.push(ask);
      return socket;
    }),
  );

  await sleep(100); // until the server has accepted them all
  let [sent, end] = [0, Infinity];
  const start = performance.now();
  const dueAt = () => start + (sent * 1000) / perSecond;
  const working = work().finally(() => (end = performance.now()));
  while (dueAt() < end || times.length < sent) {
    for (; idle.length > 0 && dueAt() <= Math.min(end, performance.now()); sent++)
      idle.shift()(load.requests[sent % load.requests.length], dueAt());
    await nextTurn();
  }
  for (const socket of sockets) socket.destroy();
  await working;
  return times.sort((a, b) => a - b);
}

// The baseline: reads a JSON request, and writes a JSON reply.
import { createServer } from 'node:http';

const server = createServer((request, response) => {
  let body = '';
  request.setEncoding('utf8').on('data', (text) => (body += text));
  request.on('end', () => {
    const reply = JSON.stringify({ data: { check: { allowed: 'variables' in JSON.parse(body) } } });
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': reply.length }).end(reply);
  });
});
server.listen(0, '127.0.0.1', () => console.log(`serving at http://127.0.0.1:${server.address().port}`));

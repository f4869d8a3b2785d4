import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';

import fastifyStatic from '@fastify/static';
import fastify from 'fastify';

const dist = join(import.meta.dirname, 'dist');
const app = fastify();

function serveCompressed(path, type, content) {
  const body = brotliCompressSync(content);

  app.get(path, (_request, reply) => reply.type(type).header('content-encoding', 'br').send(body));
}

serveCompressed('/', 'text/html', readFileSync(join(dist, 'index.html')));
serveCompressed('/api/requests', 'application/json', process.env.PAGE);

await app.register(fastifyStatic, {
  root: join(dist, 'assets'),
  prefix: '/assets/',
  preCompressed: true,
  maxAge: '1y',
  immutable: true,
});

console.log(`react-admin is running at ${await app.listen({ host: '127.0.0.1', port: 0 })}`);

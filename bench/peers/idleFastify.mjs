import fastify from 'fastify';

const page = JSON.parse(process.env.PAGE ?? '{}');
const app = fastify().get('/api/requests', async () => page);

console.log(`Fastify is running at ${await app.listen({ host: '127.0.0.1', port: 0 })}`);

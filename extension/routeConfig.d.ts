// The base tsconfig.json includes this in every extension.
import 'fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `public`, `signed-in` or a permission. Without it the server does not start. */
    access?: string;
  }
}

import fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type RawReplyDefaultExpression,
  type RawRequestDefaultExpression,
  type RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import * as z from 'zod/mini';

import { headers } from '@contract/http/headers';
import { limits } from '@contract/limits';
import { routablePageUrl } from '@server/app/pages/pageUrls';

import type { Settings } from '../config/settings';
import { newId } from '../db/ids';
import { notFound, type HttpError } from '../errors/HttpError';
import { validate } from '../errors/validate';
import { loggingOptions } from '../observability/logging';
import { acceptJsonBodies } from './jsonBody';
import { sendProblem, sendProblemOnSocket } from './sendProblem';

/** Fastify, with the types of each route inferred from its zod schemas. */
export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** An app with no routes yet, which checks input with zod and answers errors as problems. */
export function createApp({ logLevel, trustProxy }: Settings): App {
  const app = fastify({
    ...loggingOptions(logLevel),
    genReqId: newId,
    trustProxy: Array.isArray(trustProxy) ? trustProxy : (_address, hop) => hop < trustProxy,
    bodyLimit: limits.jsonBodyBytes,
    return503OnClosing: false,
    rewriteUrl: (request) => routablePageUrl(request.url ?? '/'),
    frameworkErrors: sendProblem,
    clientErrorHandler: sendProblemOnSocket,
  }).withTypeProvider<ZodTypeProvider>();

  app.setValidatorCompiler<z.ZodMiniType>(({ schema, httpPart = 'body' }) => (input: unknown) => {
    try {
      return { value: validate(schema, input, httpPart) };
    } catch (error) {
      return { error: error as HttpError };
    }
  });

  app.addHook('onRequest', async (request, reply) => {
    reply.header(headers.requestId, request.id);
  });

  // Parsing an answer drops every field that its schema does not name.
  app.setSerializerCompiler<z.ZodMiniType>(({ schema }) => {
    let compiled: z.ZodMiniType | undefined;

    return (answer) => JSON.stringify(z.parse((compiled ??= z.compile(schema)), answer));
  });

  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler(() => Promise.reject(notFound()));
  acceptJsonBodies(app);

  return app;
}

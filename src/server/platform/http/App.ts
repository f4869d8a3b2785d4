import fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyServerOptions,
  type RawReplyDefaultExpression,
  type RawRequestDefaultExpression,
  type RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import * as z from 'zod/mini';

import type { ErrorStatuses } from '@contract/http/errors';
import { headers } from '@contract/http/headers';
import { limits } from '@contract/limits';

import type { Settings } from '../config/settings';
import { newId } from '../db/ids';
import { type HttpError, notFound } from '../errors/HttpError';
import { validate } from '../errors/validate';
import { awaitHandlersOnClose } from './awaitOnClose';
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

/** An app with no routes yet, which validates with zod and sends errors as problem documents. */
export function createApp(
  { trustProxy }: Settings,
  statuses: ErrorStatuses,
  options: FastifyServerOptions,
): App {
  const onError = sendProblem.bind(null, statuses);
  const app = fastify({
    ...options,
    genReqId: newId,
    trustProxy: Array.isArray(trustProxy) ? trustProxy : (_address, hop) => hop < trustProxy,
    bodyLimit: limits.jsonBodyBytes,
    return503OnClosing: false,

    frameworkErrors: onError,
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

  // Parsing a response drops every field that is not in its schema.
  app.setSerializerCompiler<z.ZodMiniType>(({ schema }) => {
    let compiled: z.ZodMiniType | undefined;

    return (body) => JSON.stringify(z.parse((compiled ??= z.compile(schema)), body));
  });

  awaitHandlersOnClose(app);
  app.setErrorHandler(onError);
  app.setNotFoundHandler(() => Promise.reject(notFound()));
  acceptJsonBodies(app);

  return app;
}

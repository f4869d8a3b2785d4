import swagger, { type SwaggerTransform } from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import * as z from 'zod/mini';

import { problemSchema } from '@contract/http/errors';
import { SESSION_COOKIE } from '@server/modules/auth';
import { describePayloads } from '@server/modules/webhooks';
import type { App } from '@server/platform/http/App';
import { PROBLEM_MEDIA_TYPE } from '@server/platform/http/sendProblem';

const problemResponse = {
  description: 'A problem document',
  content: { [PROBLEM_MEDIA_TYPE]: { schema: problemSchema } },
};

/** Adds what every route's docs share: its access rule and the error schema. */
const describeRoute: SwaggerTransform = (input) => {
  const { access, streamedBody, needsSession, needsConfirmation } = input.route.config ?? {};
  const schemes: Record<string, string[]>[] =
    needsSession || needsConfirmation ? [{ session: [] }] : [{ session: [] }, { token: [] }];

  const schema = {
    body: streamedBody,
    ...input.schema,
    response: {
      ...((input.schema as typeof input.schema | undefined)?.response as object),
      default: problemResponse,
    },
    security: access === 'public' ? [] : schemes,
    'x-access': access,
    'x-needs-confirmation': needsConfirmation,
  };

  return jsonSchemaTransform({ ...input, schema });
};

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Documents a body that the handler reads as a stream, so that Fastify cannot validate it. */
    streamedBody?: z.ZodMiniType;
  }
}

/** Swagger UI draws with inline styles and data URLs. Nothing comes from another host. */
const PAGE_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";

/** Serves an OpenAPI document and Swagger UI for all routes that are added after this. */
export async function describeApi(app: App): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Countersign', version: '1' },
      webhooks: describePayloads(),
      components: {
        securitySchemes: {
          session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
          token: { type: 'http', scheme: 'bearer' },
        },
      },
    },
    transform: describeRoute,
  });

  app.get(
    '/api/openapi.json',
    {
      config: { access: 'public' },
      schema: { summary: 'This document', response: { 200: z.unknown() } },
    },
    async () => app.swagger(),
  );

  await app.register(async (page) => {
    page.addHook('onRoute', (route) => {
      route.config = { ...route.config, access: 'public' };
    });

    await page.register(swaggerUi, {
      routePrefix: '/api/docs',
      staticCSP: PAGE_POLICY,
      theme: { title: 'Countersign API' },
      uiConfig: { layout: 'BaseLayout', validatorUrl: null, showExtensions: true },
    });
  });
}

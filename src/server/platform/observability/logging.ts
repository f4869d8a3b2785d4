import {
  type FastifyReply,
  type FastifyRequest,
  type FastifyServerOptions,
  LogController,
} from 'fastify';

import type { Settings } from '../config/settings';
import { describeError, hideSecrets } from '../errors/describeError';

/** No header, query or body: each of them can hold a secret. */
function describeRequest({ method, url, ip }: FastifyRequest): Record<string, string> {
  return { method, path: url.replace(/[?#].*/s, ''), address: ip };
}

/** One line for each call, with all that is known about it. */
class RequestLog extends LogController {
  override incomingRequest(request: FastifyRequest): void {
    request.log.debug({ req: request }, 'A call has begun.');
  }

  override requestCompleted(
    error: Error | null | undefined,
    request: FastifyRequest,
    reply: FastifyReply,
  ): void {
    const facts = { req: request, status: reply.statusCode, ms: Math.round(reply.elapsedTime) };

    if (error) {
      request.log.error({ ...facts, err: error }, 'An answer could not be sent.');
    } else {
      request.log.info(facts, 'A call was answered.');
    }
  }
}

/** JSON lines on standard error. Those about a call carry its `requestId`. */
export function loggingOptions(
  level: Settings['logLevel'],
): Pick<FastifyServerOptions, 'logger' | 'logController'> {
  return {
    logController: new RequestLog({ requestIdLogLabel: 'requestId' }),
    logger: {
      level,
      stream: { write: (line) => console.error(line.trimEnd()) },
      timestamp: () => `,"time":"${new Date().toISOString()}"`,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { req: describeRequest, err: (error) => ({ ...describeError(error) }) },
      hooks: {
        // Without a message, pino would log the error's own, bypassing the serializer.
        logMethod([first, message = 'Something failed.'], write) {
          if (typeof first === 'string') {
            write.call(this, hideSecrets(first));
          } else {
            write.call(this, first, hideSecrets(message));
          }
        },
      },
    },
  };
}

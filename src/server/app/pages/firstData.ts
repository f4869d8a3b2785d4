import type { FastifyRequest } from 'fastify';

import type { FirstData } from '@contract/bootstrap';

type FirstRead = Omit<FirstData, 'value'> & { url: string };

const requestTypes: FirstRead = { endpointName: 'listRequestTypes', url: '/api/request-types' };

function requests(view: string): FirstRead {
  return { endpointName: 'listRequests', arg: { view }, url: `/api/requests?view=${view}` };
}

/** Keyed by the exact URL. Any other page, or one with a query string, fetches its own data. */
const firstReads = new Map([
  ['/requests', [requests('mine'), requestTypes]],
  ['/approvals/pending', [requests('pending'), requestTypes]],
]);

/** Calls the API with the request's cookie, so the page embeds only what its user may read. */
export async function readFirstData(request: FastifyRequest): Promise<FirstData[]> {
  const { server, headers, ip, originalUrl } = request;

  const responses = await Promise.all(
    (firstReads.get(originalUrl) ?? []).map(async ({ url, ...entry }) => {
      const response = await server.inject({
        url,
        headers: { cookie: headers.cookie },
        remoteAddress: ip,
      });

      return response.statusCode === 200 ? [{ ...entry, value: response.json<unknown>() }] : [];
    }),
  );

  return responses.flat();
}

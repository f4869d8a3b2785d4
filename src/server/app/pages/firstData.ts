import type { FastifyRequest } from 'fastify';

import type { FirstData } from '@contract/bootstrap';

type FirstRead = Omit<FirstData, 'value'> & { url: string };

const requestTypes: FirstRead = { endpointName: 'listRequestTypes', url: '/api/request-types' };

function requests(view: string): FirstRead {
  return { endpointName: 'listRequests', arg: { view }, url: `/api/requests?view=${view}` };
}

/** By the whole URL. Any other page, or one with a query, asks for its data itself. */
const firstReads = new Map([
  ['/requests', [requests('mine'), requestTypes]],
  ['/approvals/pending', [requests('pending'), requestTypes]],
]);

/** Asks the API with the page's own cookie, so the page holds nothing that its reader could not get. */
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

import { call, race, take, type SagaGenerator } from 'typed-redux-saga';

import { NETWORK_ERROR, type HttpResponse } from '@client/api/http';
import { fromContext, sleep } from '@client/api/services';
import { xhrChannel, type XhrRequest } from '@client/api/xhrChannel';

export const STALL_MS = 30_000;

/** After the last byte, buffers on the way have to drain and the server has to sync. */
export const FINISH_MS = 120_000;

/** Sends one request. A socket that stalls counts as no response; cancelling the saga aborts it. */
export function* sendXhr(
  request: XhrRequest,
  onProgress?: (sent: number) => SagaGenerator<void>,
): SagaGenerator<HttpResponse> {
  const createXhr = yield* fromContext('createXhr');
  const events = xhrChannel(createXhr(), request);
  let patience = STALL_MS;

  try {
    while (true) {
      const { event } = yield* race({ event: take(events), stalled: call(sleep, patience) });

      if (event?.type !== 'progress') {
        return event?.response ?? NETWORK_ERROR;
      }

      patience = event.sent < event.total ? STALL_MS : FINISH_MS;

      if (onProgress) {
        yield* onProgress(event.sent);
      }
    }
  } finally {
    events.close();
  }
}

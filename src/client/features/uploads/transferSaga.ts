import { put, select, take, type SagaGenerator } from 'typed-redux-saga';

import { throughGate } from '@client/api/gate';
import type { Answer } from '@client/api/http';
import { DROPPED, toResult, type Result } from '@client/api/result';
import { fromContext } from '@client/api/services';
import { xhrChannel } from '@client/api/xhrChannel';
import { selectSite } from '@client/features/site';
import { storedFileSchema, type StoredFile } from '@contract/files';
import { headers } from '@contract/headers';

import { uploadActions } from './slice';

/** Sends one file to the server. Cancelling the saga aborts the request. */
export function* transfer(id: string, file: File): SagaGenerator<Result<StoredFile>> {
  const { maxUploadBytes } = yield* select(selectSite);

  if (file.size > maxUploadBytes) {
    return { error: { code: 'too_large', params: { maxBytes: maxUploadBytes } } };
  }

  const answer = yield* throughGate((gateHeaders) => post(id, file, gateHeaders));

  return answer ? toResult(answer, storedFileSchema) : { error: DROPPED };
}

function* post(id: string, file: File, gateHeaders: Record<string, string>): SagaGenerator<Answer> {
  const createXhr = yield* fromContext('createXhr');
  const body = new FormData();
  body.append('file', file);

  const events = xhrChannel(createXhr(), {
    method: 'POST',
    url: '/api/upload/file',
    headers: { ...gateHeaders, [headers.idempotencyKey]: id },
    body,
  });

  try {
    while (true) {
      const event = yield* take(events);

      if (event.type === 'answer') {
        return event.answer;
      }

      const sent = Math.round((file.size * event.sent) / event.total);
      yield* put(uploadActions.progressed({ id, sent }));
    }
  } finally {
    events.close();
  }
}

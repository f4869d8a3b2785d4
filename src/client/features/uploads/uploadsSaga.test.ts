import { FINISH_MS, STALL_MS } from '@client/api/xhrChannel';
import { signedInElsewhere, signedOut } from '@client/features/session';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { playSaga, type Play } from '@tests/support/client/playSaga';
import { problemResponse, sampleFile, sampleSession } from '@tests/support/client/samples';

import { uploadActions } from './slice';
import { uploadFiles } from './uploadFiles';
import { uploadsSaga } from './uploadsSaga';

const MIB = 1024 * 1024;
const ann = sampleSession('ann');

let browser: FakeBrowser;
let seen: number;

beforeEach(() => {
  browser = new FakeBrowser();
  seen = 0;
});

const play = (script: Play['script']) => playSaga(uploadsSaga, { browser, session: ann, script });

const fileOf = (size: number, fill = 0, name = 'scan.pdf') =>
  new File([new Uint8Array(size).fill(fill)], name, { lastModified: 1 });

async function until(condition: () => boolean) {
  for (let turn = 0; turn < 1000 && !condition(); turn++) {
    await browser.clock.advance(0);
  }

  expect(condition()).toBe(true);
}

async function nextXhr() {
  await until(() => browser.xhrs.length > seen);

  return browser.xhrs[seen++];
}

async function pick({ dispatch, state }, ...files: File[]) {
  await new Promise((resolve) =>
    uploadFiles(files, null)((action) => resolve(dispatch(action)), state, {
      services: browser.services,
    }),
  );

  return Object.keys(state().uploads.byId);
}

const phaseOf = ({ state }) => Object.values(state().uploads.byId)[0]?.phase;
const offsetHeaders = (offset: number) => ({
  Location: '/api/uploads/1',
  'Upload-Offset': String(offset),
});
const finishedHeaders = {
  'Countersign-File': encodeURIComponent(JSON.stringify(sampleFile('scan.pdf'))),
};

/** Picks a 20 MiB file, accepts its first chunk, and returns the request for the second. */
async function beginLargeUpload(player) {
  const ids = await pick(player, fileOf(20 * MIB));
  (await nextXhr()).respond(201, undefined, offsetHeaders(4 * MIB));

  return { ids, chunk: await nextXhr() };
}

async function expectResumeFrom(offset: number) {
  const head = await nextXhr();
  expect(head).toMatchObject({ method: 'HEAD', url: '/api/uploads/1' });
  head.respond(200, undefined, offsetHeaders(offset));

  expect(await nextXhr()).toMatchObject({
    method: 'PATCH',
    headers: { 'upload-offset': String(offset) },
  });
}

describe('the queue', () => {
  test('a small file takes one round trip, and leaves no record in the browser', async () => {
    await play(async (player) => {
      await pick(player, fileOf(10, 0, 'Größe 😀.pdf'));
      const xhr = await nextXhr();
      expect(xhr.headers['upload-metadata']).toBe(
        `filename ${Buffer.from('Größe 😀.pdf').toString('base64')}`,
      );
      expect(browser.asksBeforeLeaving).toBe(true);

      xhr.respond(201, undefined, { ...offsetHeaders(10), ...finishedHeaders });
      await until(() => phaseOf(player) === undefined);

      expect(browser.xhrs).toHaveLength(1);
      expect(browser.asksBeforeLeaving).toBe(false);
      expect(browser.services.deviceStorage.keys()).toEqual([]);
      expect(browser.services.pickedFiles.size).toBe(0);
    })
      .put.like({
        action: { type: uploadActions.finished.type, payload: { file: sampleFile('scan.pdf') } },
      })
      .run(false);
  });

  test('three uploads run at once, and pausing one starts the next', async () => {
    await play(async (player) => {
      const ids = await pick(player, ...[1, 2, 3, 4, 5].map((size) => fileOf(size)));
      await until(() => browser.xhrs.length === 3);

      await player.dispatch(uploadActions.paused({ ids: [ids[0]] }));
      await until(() => browser.xhrs.length === 4);
      expect(
        browser.xhrs.filter(({ isAborted }) => isAborted).map(({ body }) => body.size),
      ).toEqual([1]);
      expect(player.state().uploads.byId[ids[4]].phase.status).toBe('queued');
    }).run(false);
  });

  test('a paused upload resumes from the server’s offset, and a cancelled one is terminated', async () => {
    await play(async (player) => {
      const { ids } = await beginLargeUpload(player);
      await player.dispatch(uploadActions.paused({ ids }));
      await player.dispatch(uploadActions.resumed({ ids }));
      await expectResumeFrom(5 * MIB);

      await player.dispatch(uploadActions.cancelled({ ids }));
      expect(await nextXhr()).toMatchObject({ method: 'DELETE', url: '/api/uploads/1' });
    })
      .not.put.actionType(uploadActions.failed.type)
      .run(false);
  });

  test('a thousand progress events in a second give three actions, with the speed', async () => {
    const { allEffects } = await play(async (player) => {
      await pick(player, fileOf(MIB));
      const xhr = await nextXhr();

      for (let elapsed = 0; elapsed <= 1000; elapsed++) {
        xhr.progress(elapsed * 100, MIB);
        await browser.clock.advance(1);
      }

      expect(phaseOf(player)).toEqual({ status: 'sending', bytesPerSecond: 100_000 });
    }).run(false);

    expect(
      allEffects.filter(({ payload }) => uploadActions.progressed.match(payload.action)),
    ).toHaveLength(3);
  });

  test('a file over the limit is rejected before a byte is sent', async () => {
    await play(async (player) => {
      await pick(player, Object.defineProperty(fileOf(1), 'size', { value: 6 * 1024 * MIB }));

      expect(phaseOf(player)).toMatchObject({ status: 'failed', failure: { code: 'too_large' } });
      expect(browser.xhrs).toEqual([]);
    }).run(false);
  });

  test('signing out aborts and forgets everything', async () => {
    await play(async (player) => {
      const { chunk } = await beginLargeUpload(player);
      await player.dispatch(signedOut());

      expect(chunk.isAborted).toBe(true);
      expect(browser.services.pickedFiles.size).toBe(0);
      expect(browser.asksBeforeLeaving).toBe(false);
    }).run(false);
  });
});

describe('automatic recovery', () => {
  test('it waits while offline, and resumes as soon as the network is back', async () => {
    await play(async (player) => {
      const { chunk } = await beginLargeUpload(player);
      browser.isOnline = false;
      chunk.fail();
      await until(() => phaseOf(player).reason === 'offline');

      await browser.wakeUps.emit('online');
      await expectResumeFrom(6 * MIB);
    }).run(false);
  });

  test.each([
    ['seconds', { 'Retry-After': '40' }],
    [
      'a date',
      { 'Retry-After': 'Mon, 21 Dec 2026 10:00:40 GMT', Date: 'Mon, 21 Dec 2026 10:00:00 GMT' },
    ],
  ])('it honours Retry-After in %s', async (_form, headers) => {
    await play(async (player) => {
      (await beginLargeUpload(player)).chunk.respond(429, undefined, headers);
      await browser.wakeUps.emit('focus');
      await browser.clock.advance(39_999);
      expect(browser.xhrs).toHaveLength(2);

      await browser.clock.advance(1);
      await expectResumeFrom(4 * MIB);
    }).run(false);
  });

  test('it backs off from a failing server, and never gives up', async () => {
    const times = [];

    await play(async (player) => {
      browser.onXhr = (xhr) => {
        times.push(browser.clock.now());
        xhr.respond(503);
      };
      await pick(player, fileOf(10));
      await nextXhr();
      await browser.clock.advance(50_000);
    }).run(false);

    expect(times).toEqual([0, 500, 1500, 3500, 7500, 15_500, 30_500, 45_500]);
    expect(new Set(browser.xhrs.map(({ headers }) => headers['idempotency-key'])).size).toBe(1);
  });

  test('the store shows the offset, the chunk size, the retries and why it waits', async () => {
    await play(async (player) => {
      const { ids, chunk } = await beginLargeUpload(player);
      const upload = () => player.state().uploads.byId[ids[0]];

      expect(upload()).toMatchObject({
        sent: 4 * MIB,
        transfer: { url: '/api/uploads/1', chunkBytes: 8 * MIB, retries: 0 },
      });

      chunk.fail();
      await until(() => phaseOf(player).status === 'waiting');

      expect(upload()).toMatchObject({
        phase: { reason: 'server' },
        transfer: { offset: null, retries: 1 },
      });
      expect(player.state().uploads.chunkSize.bytes).toBe(4 * MIB);
    }).run(false);
  });

  test('a stalled socket times out, but the server gets longer after the last byte', async () => {
    await play(async (player) => {
      const { chunk } = await beginLargeUpload(player);
      chunk.progress(1, 100);
      await browser.clock.advance(STALL_MS);
      await until(() => chunk.isAborted && phaseOf(player).status === 'waiting');
      await browser.clock.advance(500);
      await expectResumeFrom(5 * MIB);

      const last = browser.xhrs.at(-1);
      last.progress(100, 100);
      await browser.clock.advance(FINISH_MS - 1);
      expect(last.isAborted).toBe(false);
    }).run(false);
  });

  test('after a 401 and the sign-in it resumes from the server’s offset', async () => {
    await play(async (player) => {
      (await beginLargeUpload(player)).chunk.respond(401);
      await until(() => player.state().session.status === 'expired');

      await player.dispatch(signedInElsewhere(ann));
      await expectResumeFrom(4 * MIB);
    }).run(false);
  });

  test('a lost last response is recovered without sending anything again', async () => {
    await play(async (player) => {
      (await beginLargeUpload(player)).chunk.respond(504);
      await browser.clock.advance(500);
      (await nextXhr()).respond(200, undefined, { ...offsetHeaders(20 * MIB), ...finishedHeaders });
      await until(() => phaseOf(player) === undefined);
    })
      .put.actionType(uploadActions.finished.type)
      .run(false);
  });

  test('an upload that the server has cleaned up restarts from the beginning', async () => {
    await play(async (player) => {
      (await beginLargeUpload(player)).chunk.respond(404);

      const again = await nextXhr();
      expect(again.method).toBe('POST');
      expect(again.headers['idempotency-key']).not.toBe(browser.xhrs[0].headers['idempotency-key']);
    }).run(false);
  });

  test('a proxy that rejects every chunk size fails the file with a size error', async () => {
    await play(async (player) => {
      browser.onXhr = (xhr) => xhr.respond(413);
      await pick(player, fileOf(MIB));
      await until(() => phaseOf(player).status === 'failed');

      expect(phaseOf(player).failure.code).toBe('too_large_for_proxy');
      expect(browser.xhrs.map(({ body }) => body.size / 1024)).toEqual([
        1024, 512, 256, 128, 64, 32,
      ]);
    }).run(false);
  });

  test('a full disk fails the file, and Retry resumes from the offset', async () => {
    await play(async (player) => {
      const { ids, chunk } = await beginLargeUpload(player);
      chunk.respond(507, problemResponse('disk_full').body);
      await until(() => phaseOf(player).failure?.code === 'disk_full');

      await player.dispatch(uploadActions.retried({ ids }));
      await expectResumeFrom(5 * MIB);
    }).run(false);
  });
});

describe('after a reload', () => {
  beforeEach(() => play(async (player) => void (await beginLargeUpload(player))).run(false));

  test('the upload is listed, and the same file resumes it', async () => {
    await play(async (player) => {
      expect(phaseOf(player)).toEqual({ status: 'interrupted' });
      expect(await pick(player, fileOf(20 * MIB))).toHaveLength(1);
      await expectResumeFrom(7 * MIB);
    }).run(false);
  });

  test('a different file with the same name, size and date starts from the beginning', async () => {
    await play(async (player) => {
      await pick(player, fileOf(20 * MIB, 1));

      const first = await nextXhr();
      expect(first.method).toBe('POST');
      expect(first.headers['idempotency-key']).not.toBe(browser.xhrs[0].headers['idempotency-key']);
    }).run(false);
  });

  test('an upload that another tab is sending is not listed', async () => {
    await play(async (player) => {
      await browser.otherTab.emit(
        uploadActions.claimedElsewhere({ ids: Object.keys(player.state().uploads.byId) }),
      );

      expect(phaseOf(player)).toEqual({ status: 'elsewhere' });
    }).run(false);
  });
});

describe('one failure stays one failure', () => {
  test('a malformed file header fails that upload alone, and a retry works', async () => {
    await play(async (player) => {
      const [id] = await pick(player, fileOf(1));

      (await nextXhr()).respond(201, undefined, {
        ...offsetHeaders(1),
        'Countersign-File': '%E0%A4%A',
      });
      await until(() => phaseOf(player).status === 'failed');
      await pick(player, fileOf(2));
      (await nextXhr()).respond(201, undefined, finishedHeaders);
      await player.dispatch(uploadActions.retried({ ids: [id] }));
      (await nextXhr()).respond(201, undefined, finishedHeaders);
      await until(() => phaseOf(player) === undefined);
    }).run(false);
  });

  test('a transfer that throws is named, and the others go on', async () => {
    const { createXhr } = browser.services;
    const reported = [];

    browser.services.reportError = (error) => reported.push(error.message);
    browser.services.createXhr = jest.fn(createXhr).mockImplementationOnce(() => {
      throw new Error('boom');
    });

    await play(async (player) => {
      await pick(player, fileOf(1), fileOf(2));
      (await nextXhr()).respond(201, undefined, finishedHeaders);
      await until(() => Object.keys(player.state().uploads.byId).length === 1);

      expect(phaseOf(player).failure).toEqual({
        code: 'saga_crashed',
        params: { name: 'transfer' },
      });
      expect(reported).toEqual(['transfer crashed.']);
    }).run(false);
  });
});

describe('a file is never stored mixed', () => {
  test('the whole file’s checksum goes with it, and a mismatch fails the upload', async () => {
    await play(async (player) => {
      await pick(player, new File(['123456789'], 'check.txt'));

      const xhr = await nextXhr();

      // The check value of CRC-32.
      expect(xhr.headers['countersign-checksum']).toBe('cbf43926');
      xhr.respond(422, problemResponse('checksum_mismatch').body);
      await until(() => phaseOf(player).failure?.code === 'checksum_mismatch');
    }).run(false);
  });

  test('after a resume, a mismatch starts the upload again', async () => {
    await play(async (player) => {
      const { ids } = await beginLargeUpload(player);

      await player.dispatch(uploadActions.paused({ ids }));
      await player.dispatch(uploadActions.resumed({ ids }));
      await expectResumeFrom(5 * MIB);
      browser.xhrs.at(-1).respond(422, problemResponse('checksum_mismatch').body);

      expect(await nextXhr()).toMatchObject({ method: 'POST' });
    }).run(false);
  });
});

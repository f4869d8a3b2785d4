import { crc32 } from 'node:zlib';

import sharp from 'sharp';

import { serverPerTest } from '@tests/support/server/serverPerTest';
import { storedKeys } from '@tests/support/server/storedBytes';

import { Thumbnails } from './Thumbnails';

const startServer = serverPerTest();

async function start() {
  const server = await startServer();

  return { server, requester: await server.signIn('requester') };
}

function plain(width, height, background = 'white') {
  return sharp({ create: { width, height, channels: 3, background } });
}

test('a JPEG with EXIF orientation 6 gets an upright thumbnail', async () => {
  const { requester } = await start();
  const blackLeftHalf = { input: await plain(600, 600, 'black').png().toBuffer(), left: 0, top: 0 };
  const photo = await plain(1200, 600)
    .composite([blackLeftHalf])
    .withMetadata({ orientation: 6 })
    .jpeg()
    .toBuffer();

  const { thumbnailUrl } = (await requester.upload('photo', photo)).body;
  const { bytes, headers } = await requester.get(thumbnailUrl);
  const { data, info } = await sharp(bytes).greyscale().raw().toBuffer({ resolveWithObject: true });

  expect(headers.get('content-type')).toBe('image/webp');
  expect(info).toMatchObject({ width: 240, height: 480 });
  expect(data[info.width - 1]).toBeLessThan(20);
  expect(data.at(-info.width)).toBeGreaterThan(235);
});

test('a thumbnail is as private as its file, and is deleted with it', async () => {
  const { server, requester } = await start();
  const approver = await server.signIn('approver');
  const image = await plain(8, 8).png().toBuffer();
  const attached = (await requester.upload('attached', image)).body;
  const loose = (await requester.upload('loose', image)).body;

  await requester.fileRequest({ fileIds: [attached.id] });

  const held = { 'if-none-match': (await requester.get(loose.thumbnailUrl)).headers.get('etag') };

  expect((await requester.get(loose.thumbnailUrl, held)).status).toBe(304);
  expect((await approver.get(loose.thumbnailUrl, held)).status).toBe(404);
  expect((await approver.get(attached.thumbnailUrl)).status).toBe(200);

  await requester.delete(`/api/files/${loose.id}`);

  const kept = await server.context.db.selectFrom('thumbnails').selectAll().execute();

  expect(kept).toMatchObject([{ fileId: attached.id }]);
  expect(await storedKeys(server)).toEqual([attached.id, kept[0].storageKey]);
});

test('a thumbnail is made once, and again if the storage has lost it', async () => {
  const { server, requester } = await start();
  const decode = jest.spyOn(server.context.storage, 'withLocalFile');
  const { thumbnailUrl } = (await requester.upload('a', await plain(8, 8).png().toBuffer())).body;
  const { bytes } = await requester.get(thumbnailUrl);

  expect((await requester.get(thumbnailUrl)).bytes).toEqual(bytes);
  expect(decode).toHaveBeenCalledTimes(1);

  await server.context.storage.remove((await storedKeys(server))[1]);

  expect((await requester.get(thumbnailUrl)).bytes).toEqual(bytes);
  expect(await storedKeys(server)).toHaveLength(2);
});

test('of two servers that make the same thumbnail, one keeps it', async () => {
  const { server, requester } = await start();
  const { id } = (await requester.upload('a', await plain(8, 8).png().toBuffer())).body;

  const made = await Promise.all([1, 2].map(() => new Thumbnails(server.context).get(id)));

  expect(made[0]).toEqual(made[1]);
  expect(await storedKeys(server)).toHaveLength(2);
});

test('an SVG and an image above 100 megapixels are stored without one', async () => {
  const { requester } = await start();
  const huge = await plain(8, 8).png().toBuffer();

  // Width, height and checksum of the PNG's header.
  huge.writeUInt32BE(10_001, 16);
  huge.writeUInt32BE(10_000, 20);
  huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);

  for (const content of [huge, '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>']) {
    const file = (await requester.upload('image.png', content)).body;

    expect(file.thumbnailUrl).toBeNull();
    expect((await requester.get(`/api/files/${file.id}/thumbnail`)).status).toBe(404);
  }
});

test('a damaged image is kept, has no thumbnail, and is not decoded again', async () => {
  const { server, requester } = await start();
  const decode = jest.spyOn(server.context.storage, 'withLocalFile');
  const damaged = (await plain(500, 500).jpeg().toBuffer()).subarray(0, 100);

  const file = (await requester.upload('photo.jpg', damaged)).body;

  expect((await requester.get(file.thumbnailUrl)).status).toBe(404);
  expect((await requester.get(file.thumbnailUrl)).status).toBe(404);
  expect(decode).toHaveBeenCalledTimes(1);
  expect((await requester.get(file.url)).bytes).toEqual(damaged);
});

test('two are made at a time, while uploads and other calls go on', async () => {
  const { server, requester } = await start();
  const { storage } = server.context;
  const withLocalFile = storage.withLocalFile.bind(storage);
  const image = await plain(8, 8).png().toBuffer();
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const decode = jest
    .spyOn(storage, 'withLocalFile')
    .mockImplementation((key, use) => released.then(() => withLocalFile(key, use)));
  const responses = [];

  for (const name of ['a', 'b', 'c', 'd', 'e']) {
    responses.push(requester.get((await requester.upload(name, image)).body.thumbnailUrl));
  }

  const { total } = (await requester.get('/api/files')).body;
  const begun = decode.mock.calls.length;

  release();

  expect([total, begun]).toEqual([5, 2]);
  expect((await Promise.all(responses)).map(({ status }) => status)).toEqual(Array(5).fill(200));
});

import { join } from 'node:path';

import { type Comparison, interleave } from '../Comparison';
import { NodeServer } from '../NodeServer';
import { withEmptyServer, withFolder } from '../withEmptyServer';
import { requireChecksum, sendBare, type Sender, sendMultipart, sendTus } from './senders';

const ROUNDS = 5;
const MIB = 1024;
const PEERS = join(__dirname, '../peers/uploadServers.mjs');

const ways = {
  multipart: { sender: sendMultipart, library: 'multer' },
  tus: { sender: sendTus, library: '@tus/server' },
};

export async function* measureUploadRate(way: keyof typeof ways): AsyncGenerator<Comparison> {
  const { sender, library } = ways[way];
  const what = `a 1 GiB upload by ${way}`;

  const rounds = await interleave(
    ROUNDS,
    async () => [await ourRate(sender)],
    async () => [await peerRate(sendBare), await peerRate(sender)],
  );

  yield {
    what,
    beside: 'a bare pipe that hashes and syncs',
    unit: 'MiB/s',
    rounds: rounds.map(([[ours = NaN], [pipe = NaN]]) => [ours, pipe]),
    reach: { ratioAtLeast: 0.8 },
  };

  yield {
    what,
    beside: `${library}, which does neither`,
    unit: 'MiB/s',
    rounds: rounds.map(([[ours = NaN], [, peer = NaN]]) => [ours, peer]),
  };
}

function ourRate(sender: Sender): Promise<number> {
  return withEmptyServer(async ({ url }, cookie) => {
    const { rate, answer } = await time(sender, url, cookie);

    requireChecksum(answer, MIB);

    return rate;
  });
}

function peerRate(sender: Sender): Promise<number> {
  return withFolder(async (folder) => {
    await using server = await NodeServer.start(PEERS, { DATA_DIR: folder });

    return (await time(sender, server.url)).rate;
  });
}

async function time(
  sender: Sender,
  url: string,
  cookie?: string,
): Promise<{ rate: number; answer: string }> {
  const start = performance.now();
  const answer = await sender(url, MIB, cookie);

  return { rate: (MIB * 1000) / (performance.now() - start), answer };
}

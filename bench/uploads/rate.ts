import { join } from 'node:path';

import { ServerProcess } from '@tests/support/server/ServerProcess';

import { type Comparison, interleave } from '../Comparison';
import { requireChecksum, sendBare, type Sender, sendMultipart, sendTus } from './senders';

const ROUNDS = 5;
const MIB = 1024;
const PEERS = join(__dirname, '../peers/uploadServers.mjs');

const methods = {
  multipart: { sender: sendMultipart, library: 'multer' },
  tus: { sender: sendTus, library: '@tus/server' },
};

export async function* measureUploadRate(method: keyof typeof methods): AsyncGenerator<Comparison> {
  const { sender, library } = methods[method];
  const what = `a 1 GiB upload by ${method}`;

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

async function ourRate(sender: Sender): Promise<number> {
  await using server = await ServerProcess.start();
  const { cookieHeader } = await server.signIn('requester');
  const { rate, response } = await time(sender, server.url, cookieHeader);

  requireChecksum(response, MIB);

  return rate;
}

async function peerRate(sender: Sender): Promise<number> {
  await using server = await ServerProcess.start({ entry: PEERS, accounts: false });

  return (await time(sender, server.url)).rate;
}

async function time(
  sender: Sender,
  url: string,
  cookie?: string,
): Promise<{ rate: number; response: string }> {
  const start = performance.now();
  const response = await sender(url, MIB, cookie);

  return { rate: (MIB * 1000) / (performance.now() - start), response };
}

import { ServerProcess } from '@tests/support/server/ServerProcess';

import { type Comparison, interleave } from '../Comparison';
import { peakMib, reportsPeakMemory } from '../peakMemory';
import { requireChecksum, type Sender, sendMultipart, sendTus } from './senders';

const ROUNDS = 3;

export async function* measureUploadMemory(): AsyncGenerator<Comparison> {
  for (const [method, sender] of Object.entries({ multipart: sendMultipart, tus: sendTus })) {
    yield {
      what: `peak memory for 1 GiB by ${method}`,
      beside: '100 MiB',
      unit: 'MiB',
      rounds: await interleave(
        ROUNDS,
        () => peakAfter(sender, 1024),
        () => peakAfter(sender, 100),
      ),
      reach: { aboveAtMost: 64 },
    };
  }
}

async function peakAfter(sender: Sender, mib: number): Promise<number> {
  await using server = await ServerProcess.start({ environment: reportsPeakMemory });
  const { cookieHeader } = await server.signIn('requester');

  requireChecksum(await sender(server.url, mib, cookieHeader), mib);

  return await peakMib(server);
}

import { type Comparison, interleave } from '../Comparison';
import { withEmptyServer } from '../withEmptyServer';
import { requireChecksum, type Sender, sendMultipart, sendTus } from './senders';

const ROUNDS = 3;

export async function* measureUploadMemory(): AsyncGenerator<Comparison> {
  for (const [way, sender] of Object.entries({ multipart: sendMultipart, tus: sendTus })) {
    yield {
      what: `peak memory for 1 GiB by ${way}`,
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

function peakAfter(sender: Sender, mib: number): Promise<number> {
  return withEmptyServer(async (server, cookie) => {
    requireChecksum(await sender(server.url, mib, cookie), mib);

    return server.peakMib();
  });
}

import { createHash, randomBytes, randomInt, randomUUID } from 'node:crypto';

import { eventually } from '../eventually';
import { TestClient } from '../server/TestClient';
import { TusClient } from '../server/TusClient';
import type { Ledger } from './Ledger';
import { Retrier } from './Retrier';
import { uploadInPieces } from './uploadInPieces';

const WORKERS = 4;
const STORIES_PER_WORKER = 2;
const SMALL_FILE_BYTES = 200_000;

/** Enough for two parts in S3, whose least is 5 MiB. */
const LARGE_FILE_BYTES = 11_000_000;

/** People who upload, file and decide, and note in a ledger all that is acknowledged. */
export class Workload {
  readonly ledger: Ledger = { files: [], requests: [], decisions: [] };
  readonly retrier = new Retrier();

  private readonly tag = randomUUID().slice(0, 8);
  private stories = 0;

  private constructor(
    private readonly tus: TusClient,
    private readonly approver: TestClient,
  ) {}

  /** It signs in once, so the sessions have to outlive every fault. */
  static async prepare(url: string): Promise<Workload> {
    const [requester, approver] = [new TestClient(url), new TestClient(url)];

    await requester.signIn('requester');
    await approver.signIn('approver');

    return new Workload(new TusClient(url, requester), approver);
  }

  /** Plays a bounded round of stories, and lets `fault` strike at a random point among them. */
  async runWithFault(fault: () => Promise<void>): Promise<void> {
    const strikesAt = this.retrier.answered + randomInt(1, WORKERS * STORIES_PER_WORKER * 2);
    const struck = eventually('some answers', () => this.retrier.answered >= strikesAt).then(fault);
    const workers = Array.from({ length: WORKERS }, () => this.work());

    // All of them end first, so that nothing is left to run into the next test.
    await Promise.allSettled([...workers, struck]);
    await Promise.all([...workers, struck]);
  }

  private async work(): Promise<void> {
    for (let count = 0; count < STORIES_PER_WORKER; count += 1) {
      await this.playStory((this.stories += 1));
    }
  }

  private async playStory(number: number): Promise<void> {
    const { retrier, ledger, tus, approver } = this;
    const title = `Order ${this.tag}-${number}.`;
    const fileIds = [await this.upload(number)];

    const filed = await retrier.send(title, (key) =>
      tus.client.fileRequest({ title, fileIds }, key),
    );
    const { id, version } = filed.body;

    ledger.requests.push({ id, title, fileIds });

    const isApproved = number % 3 !== 0;
    const decision = { decision: isApproved ? 'approve' : 'reject', version, comment: 'Seen.' };

    await retrier.send(`Deciding ${title}`, (key) =>
      approver.post(`/api/requests/${id}/decisions`, decision, key),
    );

    ledger.decisions.push({ requestId: id, title, status: isApproved ? 'approved' : 'rejected' });
  }

  private async upload(number: number): Promise<string> {
    const { retrier, tus } = this;
    const name = `quote-${this.tag}-${number}.bin`;
    const content = randomBytes(number % 7 === 0 ? LARGE_FILE_BYTES : SMALL_FILE_BYTES);

    const id =
      number % 2 === 0
        ? (await retrier.send(name, (key) => tus.client.upload(name, content, key))).body.id
        : await uploadInPieces(retrier, tus, name, content);

    const sha256 = createHash('sha256').update(content).digest('hex');

    this.ledger.files.push({ id, name, sha256 });

    return id;
  }
}

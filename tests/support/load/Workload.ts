import { createHash, randomBytes, randomUUID } from 'node:crypto';

import { SeededRandom } from '@server/modules/sampleData';

import { eventually } from '../eventually';
import { TestClient } from '../server/TestClient';
import { TusClient } from '../server/TusClient';
import type { Ledger } from './Ledger';
import { Retrier } from './Retrier';
import { uploadInPieces } from './uploadInPieces';

const WORKERS = 4;
const FLOWS_PER_WORKER = 2;
const SMALL_FILE_BYTES = 200_000;

/** Enough for two S3 parts, whose minimum size is 5 MiB. */
const LARGE_FILE_BYTES = 11_000_000;

/** Keeps a long run within the test bucket's size. */
const MAX_FLOWS_WITH_LARGE_FILES = 100;

/** Simulated users who upload, draft, file and decide, and record every acknowledged write in a ledger. */
export class Workload {
  readonly ledger: Ledger = { files: [], requests: [], decisions: [], drafts: [] };
  readonly retrier = new Retrier();

  private readonly tag = randomUUID().slice(0, 8);
  private flows = 0;

  private constructor(
    private readonly tus: TusClient,
    private readonly approver: TestClient,
    private readonly random: SeededRandom,
  ) {}

  /** Signs in only once, so the sessions have to survive every fault. */
  static async prepare(url: string, random = new SeededRandom()): Promise<Workload> {
    const requester = await TestClient.signedIn(url, 'requester');
    const approver = await TestClient.signedIn(url, 'approver');

    return new Workload(new TusClient(url, requester), approver, random);
  }

  /** Runs a fixed number of flows, and injects `fault` at a random point among them. */
  async runWithFault(fault: () => Promise<void>): Promise<void> {
    const injectAt =
      this.retrier.succeeded + this.random.between(1, WORKERS * FLOWS_PER_WORKER * 2);
    const injected = eventually('some responses', () => this.retrier.succeeded >= injectAt).then(
      fault,
    );
    const workers = Array.from({ length: WORKERS }, () => this.work());

    // Wait for all of them first, so that nothing leaks into the next test.
    await Promise.allSettled([...workers, injected]);
    await Promise.all([...workers, injected]);
  }

  private async work(): Promise<void> {
    for (let count = 0; count < FLOWS_PER_WORKER; count += 1) {
      await this.runFlow((this.flows += 1));
    }
  }

  private async runFlow(number: number): Promise<void> {
    const { retrier, ledger, tus, approver } = this;
    const title = `Order ${this.tag}-${number}.`;
    const fileIds = [await this.upload(number)];

    const draft = { id: `draft-${number % (WORKERS * FLOWS_PER_WORKER)}`, title };
    const save = {
      key: 'form',
      revision: `revision-${number}`,
      replaces: [`revision-${number - WORKERS * FLOWS_PER_WORKER}`],
      content: { values: { title }, files: [] },
    };

    // Each round of flows saves the same few drafts again.
    await retrier.send(draft.id, () => tus.client.put(`/api/drafts/${draft.id}`, save));
    ledger.drafts = [...ledger.drafts.filter(({ id }) => id !== draft.id), draft];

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
    const content = randomBytes(
      number % 7 === 0 && number < MAX_FLOWS_WITH_LARGE_FILES ? LARGE_FILE_BYTES : SMALL_FILE_BYTES,
    );

    const id =
      number % 2 === 0
        ? (await retrier.send(name, (key) => tus.client.upload(name, content, key))).body.id
        : await uploadInPieces(retrier, tus, name, content);

    const sha256 = createHash('sha256').update(content).digest('hex');

    this.ledger.files.push({ id, name, sha256 });

    return id;
  }
}

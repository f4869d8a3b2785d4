import type { User } from '@contract/auth/session';
import type { Decision } from '@contract/requests/requestInputs';
import type { RequestStatus } from '@contract/requests/requests';
import {
  commentOnRequest,
  decideRequest,
  fileRequest,
  resubmitRequest,
  withdrawRequest,
} from '@server/modules/requests';
import type { ActorTransaction, Transaction } from '@server/platform/transaction';

import { remarks } from './sampleCatalogue';
import { addSampleFile } from './sampleFiles';
import type { SampleRequest, ScenarioStep } from './sampleScenarios';
import { SeededRandom } from './SeededRandom';

const SIZE_AFTER_RETURN = 0.6;

interface Filed {
  id: string;
  version: number;
  status: RequestStatus;
  fileIds: string[];
}

/** Runs the steps, and keeps track of the request that each sample has become. */
export class SamplePlayer {
  private readonly random = new SeededRandom();
  private readonly requests = new Map<SampleRequest, Filed>();

  constructor(
    private readonly tx: Transaction,
    private readonly admin: User,
  ) {}

  async play({ sample, action, at }: ScenarioStep): Promise<void> {
    const by = (actor: User): ActorTransaction => ({ ...this.tx, actor, at });
    const filed = this.requests.get(sample) ?? (await this.file(by(sample.author), sample));

    switch (action) {
      case 'file':
        return;
      case 'question':
        return commentOnRequest(by(sample.approver), filed.id, {
          comment: this.random.pick(remarks.question),
        });
      case 'answer':
        return commentOnRequest(by(sample.author), filed.id, {
          comment: this.random.pick(remarks.answer),
        });
      case 'resubmit':
        return this.resubmit(by(sample.author), sample, filed);
      case 'signOff':
        return filed.status === 'pending'
          ? this.decide(by(this.admin), filed, 'approve')
          : undefined;
      case 'withdraw':
        return withdrawRequest(by(sample.author), filed.id, {
          version: filed.version,
          comment: this.random.pick(remarks.withdraw),
        });
      default:
        return this.decide(by(sample.approver), filed, action);
    }
  }

  private async file(tx: ActorTransaction, sample: SampleRequest): Promise<Filed> {
    const content = sample.content(sample.size);
    const fileIds = sample.hasFile ? [await addSampleFile(tx, content)] : [];
    const id = await fileRequest(tx, { ...content, fileIds });
    const filed: Filed = { id, version: 1, status: 'pending', fileIds };

    this.requests.set(sample, filed);

    return filed;
  }

  private async resubmit(tx: ActorTransaction, sample: SampleRequest, filed: Filed): Promise<void> {
    const content = sample.content(sample.size * SIZE_AFTER_RETURN);

    await resubmitRequest(tx, filed.id, {
      ...content,
      description: `${content.description}\n\nI went over it again, and this is the least we need.`,
      fileIds: filed.fileIds,
      version: filed.version++,
    });
  }

  private async decide(
    tx: ActorTransaction,
    filed: Filed,
    decision: Decision['decision'],
  ): Promise<void> {
    const isSilent = decision === 'approve' && this.random.chance(0.8);

    filed.status = await decideRequest(tx, filed.id, {
      decision,
      version: filed.version++,
      comment: isSilent ? undefined : this.random.pick(remarks[decision]),
    });
  }
}

import type { User } from '@contract/auth/session';
import type { Decision } from '@contract/requests/requestInputs';
import type { RequestStatus } from '@contract/requests/requests';
import { commentOnRequest } from '@server/modules/requests/workflow/commentOnRequest';
import { decideRequest } from '@server/modules/requests/workflow/decideRequest';
import { fileRequest } from '@server/modules/requests/workflow/fileRequest';
import { resubmitRequest } from '@server/modules/requests/workflow/resubmitRequest';
import { withdrawRequest } from '@server/modules/requests/workflow/withdrawRequest';
import type { Change } from '@server/platform/Change';
import type { FileStorage } from '@server/platform/storage/FileStorage';

import { remarks } from './sampleCatalogue';
import { addSampleFile } from './sampleFiles';
import type { Scene, Story } from './sampleStories';
import { Dice } from './SeededRandom';

const SIZE_AFTER_RETURN = 0.6;

interface Filed {
  id: string;
  version: number;
  status: RequestStatus;
  fileIds: string[];
}

/** Acts scenes out, and keeps track of the request that each story is about. */
export class SamplePlayer {
  private readonly dice = new Dice();
  private readonly requests = new Map<Story, Filed>();

  constructor(
    private readonly db: Change['db'],
    private readonly storage: FileStorage,
    private readonly admin: User,
  ) {}

  async play({ story, act, at }: Scene): Promise<void> {
    const by = (actor: User): Change => ({ db: this.db, actor, at });
    const filed = this.requests.get(story) ?? (await this.file(by(story.author), story));

    switch (act) {
      case 'file':
        return;
      case 'question':
        return commentOnRequest(by(story.approver), filed.id, this.dice.pick(remarks.question));
      case 'answer':
        return commentOnRequest(by(story.author), filed.id, this.dice.pick(remarks.answer));
      case 'resubmit':
        return this.resubmit(by(story.author), story, filed);
      case 'signOff':
        return filed.status === 'pending'
          ? this.decide(by(this.admin), filed, 'approve')
          : undefined;
      case 'withdraw':
        return withdrawRequest(by(story.author), filed.id, {
          version: filed.version,
          comment: this.dice.pick(remarks.withdraw),
        });
      default:
        return this.decide(by(story.approver), filed, act);
    }
  }

  private async file(change: Change, story: Story): Promise<Filed> {
    const content = story.content(story.size);
    const fileIds = story.hasFile ? [await addSampleFile(change, this.storage, content)] : [];
    const id = await fileRequest(change, { ...content, fileIds });
    const filed: Filed = { id, version: 1, status: 'pending', fileIds };

    this.requests.set(story, filed);

    return filed;
  }

  private async resubmit(change: Change, story: Story, filed: Filed): Promise<void> {
    const content = story.content(story.size * SIZE_AFTER_RETURN);

    await resubmitRequest(change, filed.id, {
      ...content,
      description: `${content.description}\n\nI went over it again, and this is the least we need.`,
      fileIds: filed.fileIds,
      version: filed.version++,
    });
  }

  private async decide(
    change: Change,
    filed: Filed,
    decision: Decision['decision'],
  ): Promise<void> {
    const isSilent = decision === 'approve' && this.dice.chance(0.8);

    filed.status = await decideRequest(change, filed.id, {
      decision,
      version: filed.version++,
      comment: isSilent ? undefined : this.dice.pick(remarks[decision]),
    });
  }
}

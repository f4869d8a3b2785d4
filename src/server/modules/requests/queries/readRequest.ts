import type { User } from '@contract/auth/session';
import type { RequestContent, RequestDetail, RequestStep } from '@contract/requests/requestDetail';
import { hasPermission } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';

import { type Approval, checkTransition, currentStep } from '../rules/approval';
import { readApprovalState } from '../store/approvalState';
import { readAttachments } from '../store/attachments';
import { toContent } from '../store/content';
import { findDeciders } from '../store/deciders';
import { readTimeline } from '../store/timeline';
import type { RequestRow } from '../tables';
import { readDefinition } from '../types/revisions';
import { selectSummaries, toSummary } from './summaries';

const NAMED_DECIDERS = 5;

export async function readRequest(db: Database, reader: User, id: string): Promise<RequestDetail> {
  const state = await readApprovalState(db, reader, id);
  const { row, approval } = state;

  const [summary, timeline, deciders, files, definition, previous] = await Promise.all([
    selectSummaries(db, reader).where('id', '=', id).executeTakeFirstOrThrow(),
    readTimeline(db, id),
    findDeciders(db, id),
    readAttachments(db, row),
    readDefinition(db, row),
    readPrevious(db, row),
  ]);

  return {
    // The version is read with the content, so that nobody approves a newer one than they see.
    ...toSummary({ ...summary, ...row }),
    ...toContent(row),
    files,
    definition,
    previous,
    steps: describeSteps(approval, timeline),
    waitingFor: { people: deciders.slice(0, NAMED_DECIDERS), total: deciders.length },
    timeline,
    can: {
      decide: !checkTransition(state, 'approved'),
      edit: !checkTransition(state, 'resubmitted') && hasPermission(reader, 'requests.file'),
      withdraw: !checkTransition(state, 'withdrawn'),
      reassign: !checkTransition(state, 'reassigned'),
    },
  };
}

function describeSteps(approval: Approval, timeline: RequestDetail['timeline']): RequestStep[] {
  const current = currentStep(approval);

  return approval.steps.map((step) => ({
    name: step.name,
    state: step.decision?.verdict ?? (step === current ? 'current' : 'open'),
    decidedBy: timeline.find(({ actor }) => actor.id === step.decision?.userId)?.actor ?? null,
  }));
}

async function readPrevious(
  db: Database,
  { id, round }: RequestRow,
): Promise<RequestContent | null> {
  const former =
    round > 1 &&
    (await db
      .selectFrom('formerContents')
      .selectAll()
      .where('requestId', '=', id)
      .where('round', '=', round - 1)
      .executeTakeFirst());

  if (!former) {
    return null;
  }

  const content = JSON.parse(former.content) as Omit<RequestContent, 'files'>;

  return { ...content, files: await readAttachments(db, { id, round: former.round }) };
}

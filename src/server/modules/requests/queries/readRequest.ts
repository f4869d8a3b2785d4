import type { User } from '@contract/auth/session';
import { limits } from '@contract/limits';
import type { RequestContent, RequestDetail, RequestStep } from '@contract/requests/requestDetail';
import type { Person } from '@contract/users/people';
import { findDelegates, hasPermission } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import type { Actor } from '@server/platform/transaction';

import {
  type Approval,
  checkTransition,
  currentStep,
  isBarred,
  decidedBy,
} from '../rules/approval';
import { awaitedApproversOf } from '../rules/step';
import { readApprovalState } from '../store/approvalState';
import { findEligibleApprovers } from '../store/approvers';
import { readAttachments } from '../store/attachments';
import { toContent } from '../store/content';
import { readTimeline } from '../store/timeline';
import { listWatchers } from '../store/watchers';
import type { RequestRow } from '../tables';
import { readDefinition } from '../types/revisions';
import { selectSummaries, toSummary } from './summaries';

const NAMED_APPROVERS = 5;

export async function readRequest(
  db: Database,
  reader: Actor,
  id: string,
  now: number,
): Promise<RequestDetail> {
  const state = await readApprovalState(db, reader, id);
  const { row, approval } = state;

  const [summary, timeline, approvers, files, definition, previous, lastSigned, watchers] =
    await Promise.all([
      selectSummaries(db, reader).where('id', '=', id).executeTakeFirstOrThrow(),
      readTimeline(db, id),
      row.queueId === null ? [] : findEligibleApprovers(db, id, state.isStuck),
      readAttachments(db, row),
      readDefinition(db, row),
      readRound(db, row, row.round - 1),
      readLastSigned(db, row, reader),
      listWatchers(db, id),
    ]);

  const people = approvers.slice(0, row.needed > 1 ? limits.stepNames : NAMED_APPROVERS);
  const delegates = await findDelegates(
    db,
    people.map((person) => person.id),
    now,
  );
  const canDecide = !checkTransition(state, 'approved');
  const absentee = canDecide
    ? reader.standsInFor?.find((each) => each.id === decidedBy(state).forId)
    : undefined;

  return {
    // The version is read with the content, so that nobody approves a newer one than they see.
    ...toSummary({ ...summary, ...row }, state.isStuck, now),
    ...toContent(row),
    files,
    definition,
    previous,
    lastSigned,
    steps: describeSteps(approval, timeline),
    waitingFor: { people, total: approvers.length },
    absences: people.flatMap((person) => {
      const delegate = delegates.get(person.id);

      return delegate && !isBarred(approval, delegate.id) ? { person, delegate } : [];
    }),
    onBehalfOf: absentee ? { id: absentee.id, name: absentee.name } : null,
    watchers,
    timeline,
    can: {
      decide: canDecide,
      edit: !checkTransition(state, 'resubmitted') && hasPermission(reader, 'requests.file'),
      withdraw: !checkTransition(state, 'withdrawn'),
      reassign: !checkTransition(state, 'reassigned'),
      addSigner: !checkTransition(state, 'signerAdded'),
      cancel: !checkTransition(state, 'cancelled'),
    },
  };
}

function describeSteps(approval: Approval, timeline: RequestDetail['timeline']): RequestStep[] {
  const current = currentStep(approval);
  const people = timeline.flatMap(({ actor, assignee, onBehalfOf }) => [
    actor,
    assignee,
    onBehalfOf,
  ]);
  const find = (id: string | undefined): Person | undefined =>
    people.find((person) => id !== undefined && person?.id === id) ?? undefined;

  return approval.steps.map((step) => {
    const {
      decision,
      addedIds = [],
      signatures = decision?.verdict === 'approved' ? [decision] : [],
    } = step;

    return {
      name: step.name,
      state: decision?.verdict ?? (step === current ? 'current' : 'open'),
      decidedBy: find(decision?.userId) ?? null,
      signatures: signatures.flatMap(({ userId, forId }) => {
        const by = find(userId);

        return by ? { by, onBehalfOf: find(forId) } : [];
      }),
      missing: step === current ? awaitedApproversOf(step).needed : 0,
      added: addedIds.flatMap((id) => find(id) ?? []),
    };
  });
}

async function readLastSigned(
  db: Database,
  row: RequestRow,
  reader: User,
): Promise<RequestContent | null> {
  const decision =
    row.round > 1 &&
    (await db
      .selectFrom('requestDeciders')
      .select('round')
      .where('requestId', '=', row.id)
      .where('userId', '=', reader.id)
      .executeTakeFirst());

  return decision ? readRound(db, row, decision.round) : null;
}

/** The content of an earlier round. */
async function readRound(
  db: Database,
  { id }: RequestRow,
  round: number,
): Promise<RequestContent | null> {
  const former =
    round > 0 &&
    (await db
      .selectFrom('formerContents')
      .selectAll()
      .where('requestId', '=', id)
      .where('round', '=', round)
      .executeTakeFirst());

  if (!former) {
    return null;
  }

  const content = JSON.parse(former.content) as Omit<RequestContent, 'files'>;

  return { ...content, files: await readAttachments(db, { id, round }) };
}

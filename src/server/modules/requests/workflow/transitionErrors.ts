import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';

import {
  checkTransition,
  currentStep,
  type Transition,
  type TransitionError,
} from '../rules/approval';
import type { StoredApprovalState } from '../store/approvalState';
import { readTimeline } from '../store/timeline';

const outcomes: string[] = ['approved', 'rejected', 'returned'];

const errors: Record<
  Exclude<TransitionError, 'closed'>,
  ConstructorParameters<typeof HttpError>
> = {
  own_request: ['own_request', 'Nobody may decide or reassign their own request.'],
  already_signed: ['already_signed', 'Nobody may sign two steps of a request.'],
  not_author: ['forbidden', 'Only its author may edit, withdraw or cancel a request.'],
  not_approved: ['stale_version', 'Only an approved request can be cancelled.'],
  not_their_turn: ['forbidden', 'This request does not wait for you.'],
};

/** Throws unless the actor may make the transition, and has seen the current version. */
export async function assertTransitionAllowed(
  db: Database,
  state: StoredApprovalState,
  kind: Transition['kind'],
  version: number,
): Promise<void> {
  const error = checkTransition(state, kind);
  const oldest =
    (outcomes.includes(kind) ? currentStep(state.approval)?.signableFrom : undefined) ??
    state.row.version;
  const isStale = version < oldest || version > state.row.version;

  // A concurrent change is the most useful error, unless the actor was never allowed to do this.
  const isNeverAllowed = error === 'own_request' || error === 'not_author';

  if (error === 'closed' || (isStale && !isNeverAllowed)) {
    throw await explainChange(db, state, error === 'closed' || outcomes.includes(kind));
  }

  if (error) {
    throw new HttpError(...errors[error]);
  }
}

async function explainChange(
  db: Database,
  { row }: StoredApprovalState,
  isTooLateIfDecided: boolean,
): Promise<HttpError> {
  const timeline = await readTimeline(db, row.id);
  const latest = timeline.findLast(({ kind }) => kind !== 'commented' && kind !== 'shared');

  if (row.status === 'withdrawn') {
    return new HttpError('already_withdrawn', 'The author has withdrawn this request.');
  }

  if (latest && isTooLateIfDecided && outcomes.includes(latest.kind)) {
    const params = { name: latest.actor.name, status: latest.kind };
    const detail = `${params.name} has already ${params.status} this request.`;

    return new HttpError('already_decided', detail, { params });
  }

  return new HttpError('stale_version', 'The request has changed since you read it.');
}

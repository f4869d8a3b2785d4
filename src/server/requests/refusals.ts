import type { Database } from '../db/tables';
import { ProblemError } from '../problems/ProblemError';
import { type Move, type Refusal, refusalOf } from './approval';
import type { StoredSituation } from './situation';
import { readTimeline } from './timeline';

const verdicts: string[] = ['approved', 'rejected', 'returned'];

const problems: Record<Exclude<Refusal, 'closed'>, ConstructorParameters<typeof ProblemError>> = {
  own_request: ['own_request', 'Nobody may decide or reassign their own request.'],
  already_signed: ['already_signed', 'Nobody may sign two steps of a request.'],
  not_author: ['forbidden', 'Only its author may edit or withdraw a request.'],
  not_their_turn: ['forbidden', 'This request does not wait for you.'],
};

/** Throws unless the actor may make the move, and has read the request as it is now. */
export async function refuseUnlessAllowed(
  db: Database,
  situation: StoredSituation,
  kind: Move['kind'],
  version: number,
): Promise<void> {
  const refusal = refusalOf(situation, kind);
  const isStale = version !== situation.row.version;

  // What has happened meanwhile explains most, except to someone who never could make the move.
  const isNeverAllowed = refusal === 'own_request' || refusal === 'not_author';

  if (refusal === 'closed' || (isStale && !isNeverAllowed)) {
    throw await explainChange(db, situation, refusal === 'closed' || verdicts.includes(kind));
  }

  if (refusal) {
    throw new ProblemError(...problems[refusal]);
  }
}

async function explainChange(
  db: Database,
  { row }: StoredSituation,
  isTooLateIfDecided: boolean,
): Promise<ProblemError> {
  const timeline = await readTimeline(db, row.id);
  const latest = timeline.findLast(({ kind }) => kind !== 'commented');

  if (row.status === 'withdrawn') {
    return new ProblemError('already_withdrawn', 'The author has withdrawn this request.');
  }

  if (latest && isTooLateIfDecided && verdicts.includes(latest.kind)) {
    const params = { name: latest.actor.name, status: latest.kind };
    const detail = `${params.name} has already ${params.status} this request.`;

    return new ProblemError('already_decided', detail, { params });
  }

  return new ProblemError('stale_version', 'The request has changed since you read it.');
}

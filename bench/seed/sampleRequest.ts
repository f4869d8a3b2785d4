import { v7 } from 'uuid';

import type { RequestStatus } from '@contract/requests/requests';
import type { TypeDefinition } from '@contract/requests/requestTypes';
import {
  amountOf,
  type RequestApproverRow,
  type RequestEventRow,
  type RequestRow,
  type Step,
  stepsFor,
} from '@server/modules/requests';
import type { SeededRandom } from '@server/modules/sampleData';
import { toSearchText } from '@server/platform/lists/search';

import { items, suppliers, quoteNumberOf, shortWordOf } from './vocabulary';

const HOUR_MS = 60 * 60 * 1000;

/** Percentages, regardless of site size or request age: a million requests leave 50,000 pending. */
const shares: Record<RequestStatus, number> = {
  approved: 82,
  rejected: 10,
  pending: 5,
  withdrawn: 2,
  returned: 1,
  cancelled: 0,
};

const statuses = Object.entries(shares).flatMap(([status, share]) =>
  Array.from({ length: share }, () => status as RequestStatus),
);

const NO_FACTS = { title: '', description: '', fields: {}, groupIds: [] };

export interface Company {
  definition: TypeDefinition;
  everyone: string[];
  /** Who may sign each step. */
  signers: string[][];
  recipientSetOf: (steps: Step[]) => string;
  random: SeededRandom;
}

export interface SampleRequest {
  row: RequestRow;
  steps: Step[];
  events: RequestEventRow[];
  deciders: RequestApproverRow[];
}

/** The rows that filing and deciding a purchase order would have written. */
export function sampleRequest(company: Company, number: number, createdAt: number): SampleRequest {
  const { definition, recipientSetOf, random } = company;
  const id = v7({ msecs: createdAt });
  const authorId = random.pick(company.everyone);
  const status = random.pick(statuses);
  const updatedAt = createdAt + Math.ceil(random.between(0, 48 * HOUR_MS));

  const price = {
    minorUnits: Math.ceil(random.between(0, 125_000)),
    currency: random.chance(0.9) ? 'USD' : 'EUR',
  };
  const steps = sign(
    company,
    stepsFor(definition, { ...NO_FACTS, amount: amountOf(price), currency: price.currency }),
    authorId,
    status,
  );
  const decisions = steps.flatMap(({ name, decision }) => (decision ? { name, ...decision } : []));

  const supplier = random.pick(suppliers);
  const title = `Sample order of ${random.pick(items)} from ${supplier}`;
  const description = `As quoted under ${quoteNumberOf(number)}, ${shortWordOf(number)}.`;

  const event = (
    kind: RequestEventRow['kind'],
    actorId: string,
    at: number,
    step: string | null,
  ): RequestEventRow => ({
    id: v7({ msecs: at }),
    requestId: id,
    actorId,
    kind,
    step,
    assigneeId: null,
    forId: null,
    isGuest: 0,
    comment: null,
    createdAt: at,
  });

  return {
    steps,
    row: {
      ...price,
      id,
      number,
      type: definition.key,
      typeRevision: 1,
      authorId,
      title,
      faceValue: price.minorUnits / 100,
      status,
      version: 1 + decisions.length,
      reference: null,
      needed: 1,
      wasStuck: 0,
      dueAt: null,
      remindAt: null,
      round: 1,
      readersId: recipientSetOf(steps),
      queueId:
        status === 'pending' ? recipientSetOf(steps.slice(decisions.length).slice(0, 1)) : null,
      createdAt,
      updatedAt,
      submittedAt: createdAt,
      decidedAt: status === 'approved' || status === 'rejected' ? updatedAt : null,
      steps: JSON.stringify(steps),
      searchText: toSearchText(title, description, supplier),
      fields: JSON.stringify({ supplier }),
      description,
    },
    events: [
      event('filed', authorId, createdAt, null),
      ...decisions.map(({ verdict, userId, name }) => event(verdict, userId, updatedAt, name)),
    ],
    deciders: decisions.map(({ userId }) => ({
      requestId: id,
      userId,
      round: 1,
      decidedAt: updatedAt,
    })),
  };
}

function sign(
  { signers, random }: Company,
  steps: Step[],
  authorId: string,
  status: RequestStatus,
): Step[] {
  const isOpen = status === 'pending' || status === 'withdrawn';
  const approvals =
    status === 'approved' ? steps.length : Math.floor(random.between(0, steps.length));
  const excludedIds = [authorId];

  return steps.map((step, index) => {
    if (index > approvals || (index === approvals && isOpen)) {
      return step;
    }

    const userId = random.pick(signers[index]?.filter((id) => !excludedIds.includes(id)) ?? []);
    const verdict = isOpen || index < approvals || status === 'cancelled' ? 'approved' : status;

    excludedIds.push(userId);

    return { ...step, decision: { verdict, userId } };
  });
}

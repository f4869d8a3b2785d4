import type { User } from '@contract/auth/session';
import { DAY_MS, HOUR_MS } from '@server/platform/durations';

import type { DemoUsers } from './demoAccounts';
import { pickContent, type SizedRequest } from './sampleContent';
import type { SamplePeople } from './samplePeople';
import { SeededRandom } from './SeededRandom';

export type SampleAction =
  | 'file'
  | 'question'
  | 'answer'
  | 'approve'
  | 'signOff'
  | 'reject'
  | 'return'
  | 'resubmit'
  | 'withdraw';

/** What happens to one request. */
export interface SampleRequest {
  author: User;
  approver: User;
  content: SizedRequest;
  size: number;
  hasFile: boolean;
}

export interface ScenarioStep {
  sample: SampleRequest;
  action: SampleAction;
  at: number;
}

interface Period {
  count: number;
  daysAgo: [from: number, to: number];
  /** Used in rotation, so one that is listed twice occurs twice as often. */
  histories: SampleAction[][];
}

/** `signOff` is left out where the amount does not call for the second step. */
const approved: SampleAction[] = ['approve', 'signOff'];

const periods: Period[] = [
  {
    count: 240,
    daysAgo: [180, 14],
    histories: [
      ...Array.from({ length: 8 }, () => approved),
      ['question', 'answer', ...approved],
      ['return', 'resubmit', ...approved],
      ['reject'],
      ['question', 'answer', 'reject'],
      ['withdraw'],
    ],
  },
  {
    count: 54,
    daysAgo: [14, 0.1],
    histories: [
      [],
      ['return'],
      ['approve'],
      [],
      ['return', 'resubmit'],
      approved,
      ['question', 'answer'],
      [],
      ['approve'],
    ],
  },
];

/** All that happened in the six months before `now`, in order. */
export function planSteps(users: DemoUsers, people: SamplePeople, now: number): ScenarioStep[] {
  const random = new SeededRandom();
  const authors = [...people.staff, users.colleague, users.colleague];
  const approvers = [...people.approvers, users.approver, users.approver];

  const steps = periods.flatMap(({ count, daysAgo: [from, to], histories }) =>
    Array.from({ length: count }, (_, index) => {
      const daysAgo = from - ((from - to) * (index + random.between(0, 1))) / count;
      const filedAt = now - Math.round(daysAgo * DAY_MS);

      const author = pickAuthor(index, users) ?? random.pick(authors);

      const sample: SampleRequest = {
        author,
        approver: random.pick(approvers.filter((approver) => approver !== author)),
        content: pickContent(random, index, filedAt),
        size: random.between(0.7, 1.4),
        hasFile: daysAgo < 14 && index % 4 === 0,
      };

      return schedule(sample, histories[index % histories.length] ?? [], { filedAt, now }, random);
    }),
  );

  return steps.flat().sort((one, other) => one.at - other.at);
}

/** 7 is coprime with the number of histories, so the demo's requester gets each of them. */
function pickAuthor(index: number, users: DemoUsers): User | undefined {
  if (index % 7 === 0) {
    return users.requester;
  }

  return index % 47 === 1 ? users.approver : undefined;
}

function schedule(
  sample: SampleRequest,
  history: SampleAction[],
  { filedAt, now }: { filedAt: number; now: number },
  random: SeededRandom,
): ScenarioStep[] {
  const steps: ScenarioStep[] = [{ sample, action: 'file', at: filedAt }];
  let at = filedAt;

  for (const action of history) {
    at += Math.round(Math.min(random.between(1, 30) * HOUR_MS, (now - at) / 2));
    steps.push({ sample, action, at });
  }

  return steps;
}

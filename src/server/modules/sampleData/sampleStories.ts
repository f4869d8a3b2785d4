import type { User } from '@contract/auth/session';

import type { DemoUsers } from './demoAccounts';
import { pickContent, type SizedRequest } from './sampleContent';
import type { SamplePeople } from './samplePeople';
import { Dice } from './SeededRandom';

const HOUR_MS = 60 * 60 * 1000;
const DAY_MS = 24 * HOUR_MS;

export type Act =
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
export interface Story {
  author: User;
  approver: User;
  content: SizedRequest;
  size: number;
  hasFile: boolean;
}

export interface Scene {
  story: Story;
  act: Act;
  at: number;
}

interface Period {
  count: number;
  daysAgo: [from: number, to: number];
  /** They take turns, so one that is listed twice happens twice as often. */
  plots: Act[][];
}

/** `signOff` is left out where the amount does not call for the second step. */
const approved: Act[] = ['approve', 'signOff'];

const periods: Period[] = [
  {
    count: 240,
    daysAgo: [180, 14],
    plots: [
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
    plots: [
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
export function writeScenes(users: DemoUsers, people: SamplePeople, now: number): Scene[] {
  const dice = new Dice();
  const authors = [...people.staff, users.colleague, users.colleague];
  const approvers = [...people.approvers, users.approver, users.approver];

  const scenes = periods.flatMap(({ count, daysAgo: [from, to], plots }) =>
    Array.from({ length: count }, (_, index) => {
      const daysAgo = from - ((from - to) * (index + dice.between(0, 1))) / count;
      const filedAt = now - Math.round(daysAgo * DAY_MS);

      const author = pickAuthor(index, users) ?? dice.pick(authors);

      const story: Story = {
        author,
        approver: dice.pick(approvers.filter((approver) => approver !== author)),
        content: pickContent(dice, index, filedAt),
        size: dice.between(0.7, 1.4),
        hasFile: daysAgo < 14 && index % 4 === 0,
      };

      return schedule(story, plots[index % plots.length] ?? [], { filedAt, now }, dice);
    }),
  );

  return scenes.flat().sort((one, other) => one.at - other.at);
}

/** Seven shares no factor with the number of plots, so the demo's requester meets each of them. */
function pickAuthor(index: number, users: DemoUsers): User | undefined {
  if (index % 7 === 0) {
    return users.requester;
  }

  return index % 47 === 1 ? users.approver : undefined;
}

function schedule(
  story: Story,
  plot: Act[],
  { filedAt, now }: { filedAt: number; now: number },
  dice: Dice,
): Scene[] {
  const scenes: Scene[] = [{ story, act: 'file', at: filedAt }];
  let at = filedAt;

  for (const act of plot) {
    at += Math.round(Math.min(dice.between(1, 30) * HOUR_MS, (now - at) / 2));
    scenes.push({ story, act, at });
  }

  return scenes;
}

import type { WorkCalendar } from '@contract/users/workCalendar';
import { addWorkingTime, workdayMs, workingTimeBetween } from '@server/modules/users';

import type { RequestRow } from '../tables';
import type { Step } from './step';

type Schedule = Pick<RequestRow, 'dueAt' | 'remindAt'>;

/** The step with its clock running, if it has a deadline. */
export function startClock({ deadline, clock }: Step, now: number): Partial<Step> {
  return deadline ? { clock: { spentMs: 0, startedAt: now, ...clock } } : {};
}

export function stopClock({ clock }: Step, calendar: WorkCalendar, now: number): Partial<Step> {
  return clock?.startedAt === undefined
    ? {}
    : { clock: { spentMs: clock.spentMs + workingTimeBetween(calendar, clock.startedAt, now) } };
}

/** After an edit, the step that had the request goes on with the time that it had left. */
export function carryClocks(former: Step[], steps: Step[]): Step[] {
  const open = former.filter(({ decision }) => decision?.verdict !== 'approved');

  return steps.map((step) => ({
    ...step,
    clock: open.find(({ name }) => name === step.name)?.clock,
  }));
}

/** The first reminder comes a working day before the deadline, or halfway if that is later. */
export function scheduleOf(
  { deadline, clock }: Step,
  calendar: WorkCalendar,
  now: number,
): Schedule {
  if (!deadline || clock?.startedAt === undefined) {
    return { dueAt: null, remindAt: null };
  }

  const day = workdayMs(calendar);
  const allowed = deadline.days * day;
  const dueAt = addWorkingTime(calendar, clock.startedAt, allowed - clock.spentMs);
  const soonAt = addWorkingTime(
    calendar,
    clock.startedAt,
    Math.max(allowed / 2, allowed - day) - clock.spentMs,
  );

  return { dueAt, remindAt: soonAt >= now ? soonAt : dueAt };
}

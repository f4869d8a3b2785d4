import type { JobRow } from '@server/platform/db/tables';
import { actOn } from '@tests/support/server/approvalFixture';
import {
  addCompany,
  approve,
  awaitedAmong,
  file,
  inboxOf,
  read,
} from '@tests/support/server/companyFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { deadlinesJob } from './deadlines';

const start = serverPerTest();

/** On Friday 6 March 2026 at 10:00 in Shanghai, a request with two working days is filed. */
async function setUp() {
  let time = Date.parse('2026-03-06T10:00+08:00');
  const server = await start({
    now: () => time,
    environment: { SESSION_IDLE_SECONDS: '2592000', SESSION_MAX_SECONDS: '2592000' },
  });
  const company = await addCompany(server, {
    ann: 'requester',
    bob: 'requester',
    cat: 'requester',
  });
  const saveCalendar = (days: object) =>
    company.admin.put('/api/calendar', {
      timeZone: 'Asia/Shanghai',
      weekdays: [1, 2, 3, 4, 5],
      opensAt: '09:00',
      closesAt: '17:00',
      holidays: [],
      makeUpDays: [],
      ...days,
    });

  await saveCalendar({});
  await company.setManager(company.ann, company.bob);
  await company.setManager(company.bob, company.cat);

  return {
    ...company,
    saveCalendar,
    request: await file(
      company.ann,
      await company.addType([{ manager: 1, deadline: { days: 2, escalateToManager: true } }]),
    ),
    /** Runs the job twice at once, as two servers might. */
    async passTo(local: string) {
      time = Date.parse(`2026-03-${local}+08:00`);

      await Promise.all(
        [1, 2].map(() =>
          deadlinesJob.run(server.context, {} as JobRow, new AbortController().signal),
        ),
      );
    },
  };
}

test('a deadline counts working days, and follows the calendar', async () => {
  const { ann, request, saveCalendar } = await setUp();

  expect(request.dueAt).toBe('2026-03-10T02:00:00.000Z');

  await saveCalendar({ holidays: ['2026-03-09', '2026-03-10'] });
  expect((await read(ann, request)).body.dueAt).toBe('2026-03-12T02:00:00.000Z');

  await saveCalendar({ makeUpDays: ['2026-03-07'] });
  expect((await read(ann, request)).body.dueAt).toBe('2026-03-09T02:00:00.000Z');
});

test('each reminder comes once and never at night, then it escalates and approves nothing', async () => {
  const { ann, bob, cat, request, passTo } = await setUp();
  const overdue = async () =>
    (await bob.client.get('/api/requests?view=pending&overdue=true')).body;

  await passTo('09T11:00');
  expect(await overdue()).toMatchObject({ items: [] });
  await passTo('10T23:00');
  expect(await inboxOf(bob)).toEqual(['waiting', 'dueSoon']);
  expect(await overdue()).toMatchObject({ items: [{ isOverdue: true }] });

  await passTo('11T09:00');
  expect(await awaitedAmong([bob, cat], request)).toEqual(['bob']);
  await passTo('12T09:30');

  expect([await inboxOf(bob), await inboxOf(cat)]).toEqual([
    ['waiting', 'dueSoon', 'overdue', 'overdue'],
    ['escalated'],
  ]);
  expect((await read(ann, request)).body.status).toBe('pending');
  expect(await approve(cat, request)).toMatchObject({ status: 'approved' });

  await passTo('20T10:00');
  expect(await inboxOf(bob)).toHaveLength(4);
});

test('the clock stops while a request is returned', async () => {
  const { ann, bob, request, passTo } = await setUp();

  await passTo('06T13:00');

  const { version } = (await actOn(bob.client, request, 'decisions', { decision: 'return' })).body;

  await passTo('16T09:00');
  expect(await inboxOf(bob)).toEqual(['waiting']);

  // Three of its sixteen hours were used.
  expect(
    (await ann.client.put(`/api/requests/${request.id}`, { title: 'Lamp', amount: '1', version }))
      .body,
  ).toMatchObject({ dueAt: '2026-03-17T06:00:00.000Z' });
});

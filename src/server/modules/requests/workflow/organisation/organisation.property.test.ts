import fc from 'fast-check';

import type { Page } from '@contract/http/lists';
import type { RequestDetail } from '@contract/requests/requestDetail';
import { newId } from '@server/platform/db/ids';
import { encodeCursor } from '@server/platform/lists/cursor';
import { actOn, pendingFor } from '@tests/support/server/approvalFixture';
import { addCompany, file, type Colleague } from '@tests/support/server/companyFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();
const RUNS = Number(process.env.PROPERTY_RUNS ?? 20);

const roles = {
  p0: 'approver',
  p1: 'approver',
  p2: 'approver',
  p3: 'approver',
  p4: 'requester',
  p5: 'requester',
} as const;
const person = fc.nat(5);
const decider = fc.nat(3);

const scenario = fc.record({
  author: person,
  /** Each reports to someone earlier in the list, or to nobody. */
  managers: fc.tuple(...[0, 1, 2, 3, 4, 5].map((index) => fc.integer({ min: -1, max: index - 1 }))),
  group: fc.subarray([0, 1, 2, 3, 4], { minLength: 2 }),
  absences: fc.uniqueArray(fc.tuple(person, person), {
    selector: ([absent]) => absent,
    minLength: 2,
    maxLength: 4,
  }),
  steps: fc.array(
    fc.record({
      manager: fc.constantFrom(undefined, 1 as const, 2 as const),
      fallback: decider,
      quorum: fc.constantFrom(1, 2, 'all' as const),
    }),
    { minLength: 1, maxLength: 2 },
  ),
  turns: fc.array(
    fc.record({
      kind: fc.oneof(
        { weight: 2, arbitrary: fc.constant('approve') },
        { weight: 1, arbitrary: fc.constantFrom('signers', 'reassignment') },
        {
          weight: 2,
          arbitrary: fc.constantFrom('edit', 'return', 'regroup', 'remanage', 'demote'),
        },
      ),
      actor: fc.nat(100),
      other: person,
    }),
    { minLength: 8, maxLength: 12 },
  ),
});

test('in random organisations nobody signs their own request or twice, no quorum is cut short, and the lists agree with the rules', async () => {
  const server = await start();
  const { admin, addType, setManager, addGroup, ...company } = await addCompany(server, roles);
  const people = Object.values<Colleague>(company);
  const overseer = { ...(await server.user('admin')), password: '', client: admin };
  const everyone = [...people, overseer];
  const at = (index: number) => people[index] as Colleague;
  const today = new Date(server.clock.now()).toISOString().slice(0, 10);
  const cursor = encodeCursor('after', { sortKey: 0, id: newId() });
  const seen = new Set<string>();

  /** `can` comes from the pure rules, and the lists and totals from SQL. */
  async function compareWithLists(request: RequestDetail) {
    const listed: Colleague[] = [];

    for (const user of everyone) {
      const pending = await pendingFor(user.client);
      const { body } = await user.client.get<Partial<RequestDetail>>(`/api/requests/${request.id}`);
      const { total } = (
        await user.client.get<Page<unknown>>(`/api/requests?view=pending&cursor=${cursor}`)
      ).body;
      const isListed = pending.some(({ id }) => id === request.id);

      expect([user.name, isListed, total]).toEqual([
        user.name,
        Boolean(body.can?.decide) || (user === overseer && request.isStuck),
        pending.length,
      ]);
      listed.push(...(isListed ? [user] : []));
    }

    expect(listed.length > 0).toBe(request.status === 'pending');

    return listed;
  }

  for (const [run, sample] of fc.sample(scenario, { seed: 20_260_302, numRuns: RUNS }).entries()) {
    const author = at(sample.author);

    for (const [index, user] of people.entries()) {
      await admin.patch(`/api/users/${user.id}`, {
        managerId: null,
        role: Object.values(roles)[index],
      });
    }

    for (const [index, manager] of sample.managers.entries()) {
      await setManager(at(index), people[manager] ?? null);
    }

    await server.context.db.deleteFrom('absences').execute();

    for (const [absent, delegate] of sample.absences) {
      await at(absent).client.post('/api/account/absences', {
        delegateId: at(delegate).id,
        from: today,
        to: today,
      });
    }

    const groupId = await addGroup(`Group ${run}`, ...sample.group.map(at));
    const type = await addType(
      sample.steps.map(({ manager, fallback, quorum }) => ({
        manager,
        quorum,
        fallbackId: at(fallback).id,
        groupIds: manager && quorum === 1 ? [] : [groupId],
      })),
    );
    let request = await file(author, type);
    let owed: number[] = [];

    for (const { kind, actor: pick, other } of sample.turns) {
      const listed = await compareWithLists(request);
      // Mostly someone whom it waits for, or little would ever be signed.
      const { client } =
        (pick % 5 === 0 ? everyone[pick % everyone.length] : listed[pick % listed.length]) ??
        author;
      const current = request.steps.findIndex(({ state }) => state === 'current');

      owed[current] ??= request.steps[current]?.missing ?? 0;

      const moves: Record<string, () => Promise<{ status: number }>> = {
        approve: () => actOn(client, request, 'decisions', { decision: 'approve' }),
        return: () => actOn(client, request, 'decisions', { decision: 'return' }),
        edit: () =>
          author.client.put(`/api/requests/${request.id}`, {
            title: 'Again',
            amount: '5',
            version: request.version,
          }),
        signers: () => actOn(client, request, 'signers', { userId: at(other).id }),
        reassignment: () => actOn(client, request, 'reassignment', { userId: at(other).id }),
        regroup: () => admin.patch(`/api/groups/${groupId}`, { memberIds: [at(other).id] }),
        remanage: () => setManager(author, at(other)),
        demote: () => admin.patch(`/api/users/${at(other).id}`, { role: 'requester' }),
      };
      const { status } = (await moves[kind]?.()) ?? { status: 500 };

      expect(status).toBeLessThan(500);
      request = (await admin.get<RequestDetail>(`/api/requests/${request.id}`)).body;

      if (status === 200) {
        owed =
          kind === 'edit'
            ? []
            : owed.map((count, index) => count + Number(kind === 'signers' && index === current));
        seen.add(kind);
      }

      const signatures = request.steps.flatMap((step) => step.signatures);
      const counted = [
        author.id,
        ...signatures.flatMap(({ by, onBehalfOf }) =>
          onBehalfOf ? [by.id, onBehalfOf.id] : by.id,
        ),
      ];

      expect(new Set(counted).size).toBe(counted.length);

      for (const [index, step] of request.steps.entries()) {
        const quorum = sample.steps[index]?.quorum;

        if (step.state === 'approved') {
          expect(step.signatures.length).toBe(owed[index]);
          expect(step.signatures.length).toBeGreaterThanOrEqual(quorum === 2 ? 2 : 1);
        }
      }

      expect(request.status === 'approved').toBe(
        request.steps.every(({ state }) => state === 'approved'),
      );
      seen
        .add(request.isStuck ? 'stuck' : request.status)
        .add(signatures.some(({ onBehalfOf }) => onBehalfOf) ? 'delegated' : 'own');

      if (request.status === 'approved') {
        break;
      }
    }

    await compareWithLists(request);
    await actOn(author.client, request, 'withdrawal');
  }

  expect([...seen].sort()).toEqual(
    expect.arrayContaining([
      'approved',
      'stuck',
      'delegated',
      'edit',
      'signers',
      'reassignment',
      'regroup',
    ]),
  );
}, 480_000);

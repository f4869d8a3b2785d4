import fc from 'fast-check';

import type { User } from '@contract/auth/session';
import type { Page } from '@contract/http/lists';
import type { RequestDetail } from '@contract/requests/requestDetail';
import { modules } from '@server/app/modules';
import { permissionsOfRole } from '@server/modules/users/roles';
import { newId } from '@server/platform/db/ids';
import { encodeCursor } from '@server/platform/lists/cursor';
import { actOn, defineType, pendingFor } from '@tests/support/server/approvalFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import type { TestClient } from '@tests/support/server/TestClient';

import {
  advance,
  type Approval,
  type ApprovalState,
  checkTransition,
  couldDecide,
  currentStep,
  type Transition,
} from '../rules/approval';
import { slotFor } from '../rules/approval';
import type { Step } from '../rules/step';
import { candidatesOf } from '../rules/step';

const start = serverPerTest();

const SEED = 20_260_301;
const roles = ['admin', 'admin', 'approver', 'approver', 'requester'] as const;
const userIndexes = roles.map((_, userIndex) => userIndex);
const person = fc.constantFrom(...userIndexes);

const scenario = fc.record({
  author: person,
  steps: fc.array(
    fc
      .record({
        roles: fc.subarray(['admin', 'approver']),
        people: fc.subarray([0, 1, 2, 3], { maxLength: 2 }),
      })
      .filter((step) => step.roles.length + step.people.length > 0),
    { minLength: 1, maxLength: 4 },
  ),
  turns: fc.array(
    fc.record({
      actor: person,
      assignee: person,
      kind: fc.oneof(
        { weight: 3, arbitrary: fc.constantFrom('approved', 'approved', 'reassigned') },
        {
          weight: 1,
          arbitrary: fc.constantFrom(
            'resubmitted',
            'resubmitted',
            'returned',
            'rejected',
            'withdrawn',
          ),
        },
      ),
    }),
    { minLength: 12, maxLength: 24 },
  ),
});

type Scenario = typeof scenario extends fc.Arbitrary<infer Value> ? Value : never;

function at<Item>(items: Item[], index: number) {
  return items[index] as Item;
}

function stepsOf({ steps }: Scenario, users: User[]): Step[] {
  return steps.map(({ roles, people }, index) => ({
    name: `Step ${index}`,
    roles,
    userIds: people.map((userIndex) => at(users, userIndex).id),
  }));
}

function isNamed(step: Step | undefined, user: User) {
  return (
    step !== undefined &&
    candidatesOf(step).some((member) => member === user.role || member === user.id)
  );
}

function stateOf(approval: Approval, actor: User, users: User[]): ApprovalState {
  const step = currentStep(approval);
  const hasApprover = users.some((user) => isNamed(step, user) && couldDecide(approval, user));

  return {
    approval,
    actor,
    slots: [slotFor(actor, [])],
    isStuck: step !== undefined && !hasApprover,
    availableIds: [],
  };
}

/** Runs a scenario through the rules, and yields each attempted transition with its result. */
function* play(sample: Scenario, users: User[]) {
  const steps = stepsOf(sample, users);
  let approval: Approval = { authorId: at(users, sample.author).id, status: 'pending', steps };

  for (const turn of sample.turns) {
    const state = stateOf(approval, at(users, turn.actor), users);
    const assignee = at(users, turn.assignee);
    const transition = { kind: turn.kind, steps, assignee } as Transition;
    const isAllowed =
      !checkTransition(state, transition.kind) &&
      (transition.kind !== 'reassigned' || couldDecide(approval, assignee));

    approval = isAllowed ? advance(state, transition) : approval;

    yield { ...state, turn, isAllowed, after: approval };
  }
}

test('no sequence of transitions approves a request without a different signer for each step', () => {
  const users = roles.map(
    (role, userIndex) =>
      ({ id: `user-${userIndex}`, role, permissions: permissionsOfRole(role, modules) }) as User,
  );
  const endings = new Set<string>();

  fc.assert(
    fc.property(scenario, (sample) => {
      let signers: User[] = [];

      for (const { approval, actor, isStuck, turn, isAllowed, after } of play(sample, users)) {
        if (!isAllowed) {
          continue;
        }

        expect(['pending', 'returned']).toContain(approval.status);

        if (turn.kind === 'resubmitted' || turn.kind === 'withdrawn') {
          expect(actor.id).toBe(approval.authorId);
          signers = [];
        } else if (turn.kind !== 'reassigned') {
          const step = approval.steps[signers.length];

          expect(approval.status).toBe('pending');
          expect([approval.authorId, ...signers.map(({ id }) => id)]).not.toContain(actor.id);
          expect(isNamed(step, actor) || (isStuck && actor.role === 'admin')).toBe(true);
          signers = turn.kind === 'approved' ? [...signers, actor] : [];
        }

        expect(after.status === 'approved').toBe(signers.length === sample.steps.length);
        endings.add(after.status);
      }
    }),
    { seed: SEED, numRuns: 1000 },
  );

  expect(endings.size).toBe(5);
});

test('the server, its lists and its buttons agree with the rules after every transition', async () => {
  const server = await start({ accounts: false });
  const users: User[] = [];

  for (const role of roles) {
    users.push(await server.addUser({ role }));
  }

  const clients = await Promise.all(users.map(({ email }) => server.signIn(email)));
  const decisions = { approved: 'approve', rejected: 'reject', returned: 'return' };

  /** The cursor makes it use the running totals, where a short first page would count itself. */
  async function totalOf(client: TestClient, view: string) {
    const cursor = encodeCursor('after', { sortKey: 0, id: newId() });

    return (await client.get<Page<unknown>>(`/api/requests?view=${view}&cursor=${cursor}`)).body
      .total;
  }

  function send({ kind, actor, assignee }: Scenario['turns'][number], request: RequestDetail) {
    const client = at(clients, actor);

    switch (kind) {
      case 'resubmitted':
        return client.put<RequestDetail>(`/api/requests/${request.id}`, {
          title: 'Again',
          amount: '5',
          version: request.version,
        });
      case 'withdrawn':
        return actOn(client, request, 'withdrawal');
      case 'reassigned':
        return actOn(client, request, 'reassignment', { userId: at(users, assignee).id });
      default:
        return actOn(client, request, 'decisions', { decision: decisions[kind] });
    }
  }

  for (const [index, sample] of fc.sample(scenario, { seed: SEED, numRuns: 12 }).entries()) {
    const definition = defineType({ key: `type-${index}`, steps: stepsOf(sample, users) });

    await at(clients, 0).post('/api/request-types', { definition });

    let { body: request } = await at(clients, sample.author).fileRequest({ type: definition.key });

    for (const { turn, isAllowed, after } of play(sample, users)) {
      const response = await send(turn, request);

      expect([turn, response.status < 400, response.status < 500]).toEqual([turn, isAllowed, true]);

      if (!isAllowed) {
        continue;
      }

      const states = users.map((user) => stateOf(after, user, users));
      const mayDecide = states.map((state) => !checkTransition(state, 'approved'));
      const { isStuck } = at(states, 0);
      const lists = await Promise.all(clients.map(pendingFor));

      const totals = await Promise.all(clients.map((client) => totalOf(client, 'pending')));

      request = response.body;

      expect(totals).toEqual(lists.map((list) => list.length));

      expect(request).toMatchObject({
        status: after.status,
        isStuck,
        waitingFor: { total: mayDecide.filter(Boolean).length },
        can: { decide: mayDecide[turn.actor] },
      });
      expect(lists.map((list) => list.some(({ id }) => id === response.body.id))).toEqual(
        userIndexes.map(
          (userIndex) => mayDecide[userIndex] || (isStuck && roles[userIndex] === 'admin'),
        ),
      );
    }
  }

  for (const client of clients) {
    const { body } = await client.get<Page<unknown>>('/api/requests?view=processed');

    expect(await totalOf(client, 'processed')).toBe(body.items.length);
  }
}, 60_000);

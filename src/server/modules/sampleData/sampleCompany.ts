import type { User } from '@contract/auth/session';
import { DEFAULT_CURRENCY } from '@contract/requests/money';
import type { TypeDefinition } from '@contract/requests/requestTypes';
import { cancelRequest, createType, fileRequest } from '@server/modules/requests';
import { createAbsence, createGroup, setManagers } from '@server/modules/users';
import { DAY_MS } from '@server/platform/durations';
import type { Transaction } from '@server/platform/transaction';

import type { DemoUsers } from './demoAccounts';
import type { SamplePeople } from './samplePeople';

function leaveType(fallback: User, peopleTeamId: string): TypeDefinition {
  return {
    key: 'sample-leave',
    name: 'Leave (sample)',
    hasAmount: false,
    defaultCurrency: DEFAULT_CURRENCY,
    series: 'LV',
    fields: [
      {
        name: 'kind',
        kind: 'choice',
        label: 'Kind of leave',
        required: true,
        options: ['Holiday', 'Training', 'Unpaid'],
      },
      { name: 'firstDay', kind: 'date', label: 'First day', required: true },
      { name: 'days', kind: 'number', label: 'Working days', required: true },
      {
        name: 'course',
        kind: 'text',
        label: 'Course',
        required: true,
        showWhen: [{ field: 'kind', op: 'eq', value: 'Training' }],
      },
    ],
    steps: [
      {
        name: 'Manager',
        roles: [],
        userIds: [],
        manager: 1,
        fallbackId: fallback.id,
        deadline: { days: 2, escalateToManager: true },
      },
      {
        name: 'People team',
        roles: [],
        userIds: [],
        groupIds: [peopleTeamId],
        quorum: 2,
        when: [{ field: 'days', op: 'gt', value: '10' }],
      },
    ],
    translations: {
      zh: {
        'Leave (sample)': '请假（示例）',
        'Kind of leave': '假别',
        Holiday: '年假',
        Training: '培训',
        Unpaid: '无薪假',
        'First day': '开始日期',
        'Working days': '工作日天数',
        Course: '课程',
        Manager: '上级',
        'People team': '人事团队',
      },
    },
  };
}

/**
 * Gives the sample staff managers, a group and a leave type, and sends one manager away. The four
 * demo accounts get no manager. `approver` stands in for the absent one.
 */
export async function addSampleCompany(
  anonymous: Transaction,
  { admin, approver, requester }: DemoUsers,
  { approvers, staff }: SamplePeople,
): Promise<void> {
  const tx = { ...anonymous, actor: admin, isSilent: true };
  const [head, absent, other] = approvers;
  const dayIn = (days: number): string =>
    new Date(tx.at + days * DAY_MS).toISOString().slice(0, 10);

  if (!head || !absent || !other) {
    throw new Error('The sample company needs three approvers.');
  }

  await setManagers(
    tx,
    new Map([
      [absent.id, head.id],
      [other.id, head.id],
      ...staff.map(({ id }, index) => [id, index % 2 === 0 ? absent.id : other.id] as const),
    ]),
  );

  const team = await createGroup(tx, {
    name: 'People team (sample)',
    memberIds: [...approvers, admin].map(({ id }) => id),
  });
  const { definition } = await createType(tx, leaveType(approver, team.id));

  await createAbsence(tx, absent.id, { delegateId: approver.id, from: dayIn(-7), to: dayIn(14) });

  for (const [index, actor] of staff.slice(0, 3).entries()) {
    const fields = { kind: 'Holiday', firstDay: dayIn(30 + index), days: String(5 + 5 * index) };

    await fileRequest(
      { ...tx, actor },
      { type: definition.key, title: `Sample holiday of ${fields.days} days`, fields },
    );
  }

  const { id, version } = await tx.db
    .selectFrom('requests')
    .select(['id', 'version'])
    .where('authorId', '=', requester.id)
    .where('status', '=', 'approved')
    .orderBy('number')
    .executeTakeFirstOrThrow();

  await cancelRequest({ ...tx, actor: requester }, id, {
    version,
    comment: 'The sample supplier cannot deliver.',
  });
}

import { personField } from '@client/features/requests';
import type { ChoiceOption, FormField } from '@client/ui/forms/fields';
import { choicesField } from '@client/ui/forms/inputs/ChoicesInput';
import type { FormRow } from '@contract/forms';

import { conditionFields, type EditorContext } from './conditionFields';
import { text as t } from './texts';

const QUORUMS = [2, 3, 4, 5, 6, 7, 8, 9, 10];

/** A step's advanced fields, which a site with one approver does not need. */
export function advancedStepFields(row: FormRow, context: EditorContext): FormField[] {
  const { groups } = context;
  const counts = new Set([...QUORUMS, Math.max(Number(row.quorum) || 2, 2)]);

  const quorums = [
    { value: '1', label: t('quorumOne') },
    { value: 'all', label: t('quorumAll') },
    ...[...counts].map((count) => ({ value: String(count), label: t('quorumSome', { count }) })),
  ];

  const escalation: FormField[] = [
    { name: 'deadline.escalateToManager', kind: 'checkbox', label: t('escalateToManager') },
    personField({
      name: 'deadline.escalateToIds',
      label: t('escalateTo'),
      multiple: true,
      canDecide: true,
    }),
  ];

  return [
    ...(groups.length > 0
      ? [choicesField({ name: 'groupIds', label: t('groups'), options: groups })]
      : []),
    {
      name: 'manager',
      kind: 'choice',
      label: t('manager'),
      half: true,
      options: [
        { value: '1', label: t('manager1') },
        { value: '2', label: t('manager2') },
      ],
    },
    {
      name: 'quorum',
      kind: 'choice',
      label: t('quorum'),
      required: true,
      half: true,
      options: quorums,
    },
    ...(row.manager
      ? [personField({ name: 'fallbackId', label: t('fallback'), canDecide: true })]
      : []),
    ...conditionFields('when', row, context),
    { name: 'deadline.days', kind: 'number', label: t('deadline') },
    ...(row['deadline.days'] ? escalation : []),
  ];
}

/** `roles` are all of the site's, since filing and reading need no permission to decide. */
export function restrictionFields({ groups }: EditorContext, roles: ChoiceOption[]): FormField[] {
  const recipients = (kind: 'filer' | 'reader', hint?: string): FormField[] => [
    choicesField({ name: `${kind}s.roles`, label: t(`${kind}Roles`), hint, options: roles }),
    ...(groups.length > 0
      ? [choicesField({ name: `${kind}s.groupIds`, label: t(`${kind}Groups`), options: groups })]
      : []),
    personField({ name: `${kind}s.userIds`, label: t(`${kind}People`), multiple: true }),
  ];

  return [
    ...recipients('filer', t('filersHint')),
    ...recipients('reader'),
    { name: 'readers.isApprovedOnly', kind: 'checkbox', label: t('approvedOnly') },
    { name: 'series', kind: 'text', label: t('series'), hint: t('seriesHint') },
  ];
}

import { noticeRaised, useWrite } from 'countersign/extension/client';
import {
  CancelButton,
  Form,
  type FormField,
  type FormValues,
  SubmitButton,
  TitledDialog,
  useDraft,
} from 'countersign/extension/ui';
import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { type Budget, savedSchema } from '../contract';
import { useText } from './texts';

interface BudgetDialogProps {
  /** Without one it adds a budget. */
  budget?: Budget;
  groups: { id: string; name: string }[];
  onClose: () => void;
}

const currencies = Intl.supportedValuesOf('currency').map((value) => ({ value, label: value }));

export function BudgetDialog({ budget, groups, onClose }: BudgetDialogProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const { write, isBusy, error } = useWrite();
  const title = budget ? t('editBudget', { group: budget.groupName }) : t('newBudget');
  const {
    groupId = '',
    amount = '',
    currency = 'USD',
    startsOn = '',
    endsOn = '',
    onOverrun = 'warn',
  } = budget ?? {};

  const draft = useDraft(`budgets:${budget?.id ?? 'new'}`, {
    title,
    version: budget?.version,
    values: { groupId, amount, currency, startsOn, endsOn, onOverrun },
  });

  const field = (name: string, kind: FormField['kind'], label: string): FormField => ({
    name,
    kind,
    label,
    required: true,
    half: true,
  });

  const fields: FormField[] = [
    {
      ...field('groupId', 'choice', t('group')),
      options: groups.map(({ id, name }) => ({ value: id, label: name })),
    },
    {
      ...field('onOverrun', 'choice', t('onOverrun')),
      options: (['warn', 'refuse'] as const).map((value) => ({ value, label: t(value) })),
    },
    { ...field('amount', 'money', t('amount')), currency: String(draft.values.currency) },
    { ...field('currency', 'choice', t('currency')), options: currencies },
    field('startsOn', 'date', t('startsOn')),
    field('endsOn', 'date', t('endsOn')),
  ];

  async function save(values: FormValues): Promise<boolean> {
    const { data } = await write({
      method: budget ? 'PUT' : 'POST',
      path: budget ? `/api/budgets/${budget.id}` : '/api/budgets',
      body: { ...values, version: draft.version },
      schema: savedSchema,
    });

    if (data) {
      onClose();
      dispatch(noticeRaised(t('saved')));
    }

    return data !== undefined;
  }

  return (
    <TitledDialog title={title} width="sm" onClose={onClose}>
      <Form state={draft} fields={fields} error={error} onSubmit={save}>
        <SubmitButton isBusy={isBusy}>{t('save')}</SubmitButton>
        <CancelButton onClick={onClose} />
      </Form>
    </TitledDialog>
  );
}

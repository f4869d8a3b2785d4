import Button from '@mui/material/Button';
import type { ReactNode } from 'react';

import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { flagOf, type FormField, textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';
import { formatUnambiguous } from '@client/ui/forms/parsing/parseNumber';
import type { FormValues } from '@contract/forms';

import { personField } from '../people/PersonInput';
import { useText } from '../texts';
import { currencyOptions } from '../types/form/currencyOptions';
import { MORE_FILTERS, type ListDialogProps } from './useRequestList';

const spell = (name: string, value: string): string =>
  name.endsWith('Amount') ? formatUnambiguous(value) : value;

export default function MoreFiltersDialog({ list, onClose }: ListDialogProps): ReactNode {
  const t = useText();
  const { query, filter } = list.params;
  const form = useUnsavedForm('its values are kept in the URL', {
    ...Object.fromEntries(MORE_FILTERS.map((name) => [name, spell(name, query[name] ?? '')])),
    overdue: query.overdue === 'true',
  });

  const fields: FormField[] = [
    ...(list.view === 'mine' ? [] : [personField({ name: 'authorId', label: t('author') })]),
    { name: 'from', kind: 'date', label: t('from'), half: true },
    { name: 'to', kind: 'date', label: t('to'), half: true },
    { name: 'minAmount', kind: 'money', label: t('minAmount'), half: true },
    { name: 'maxAmount', kind: 'money', label: t('maxAmount'), half: true },
    { name: 'currency', kind: 'choice', label: t('currency'), options: currencyOptions },
    { name: 'overdue', kind: 'checkbox', label: t('onlyOverdue') },
  ];

  function apply(values: FormValues): void {
    filter({
      ...Object.fromEntries(MORE_FILTERS.map((name) => [name, textOf(values[name])])),
      overdue: flagOf(values.overdue) ? 'true' : '',
    });
    onClose();
  }

  return (
    <TitledDialog title={t('moreFilters')} width="sm" onClose={onClose}>
      <Form
        state={form}
        fields={fields.map((field) => ({ ...field, isUnmarked: true }))}
        onSubmit={apply}
      >
        <SubmitButton isBusy={false}>{t('applyFilters')}</SubmitButton>
        <Button onClick={() => apply({})}>{t('clearFilters')}</Button>
      </Form>
    </TitledDialog>
  );
}

import type { ReactNode } from 'react';

import { FieldFrame } from '../FieldFrame';
import { textOf, type InputProps } from '../fields';
import { Select } from './Select';

const NO_CHOICE = { value: '', label: '' };

export function ChoiceInput({ field, value, error, readOnly, onChange }: InputProps): ReactNode {
  const { options = [] } = field;
  const isChosen = options.some((option) => option.value === value);

  return (
    <FieldFrame field={field} error={error}>
      {(attributes) => (
        <Select
          fullWidth
          value={isChosen ? textOf(value) : ''}
          options={field.required && isChosen ? options : [NO_CHOICE, ...options]}
          attributes={{ ...attributes, disabled: readOnly }}
          onChange={onChange}
        />
      )}
    </FieldFrame>
  );
}

import Box from '@mui/material/Box';
import type { ComponentType, ReactNode } from 'react';

import type { FormValue, FormValues } from '@contract/forms';
import type { FieldError } from '@contract/http/errors';

import { useDescribeField } from '../texts/useDescribeField';
import { FieldFrame } from './FieldFrame';
import { errorsWithin, type FormField, type InputProps, textOf } from './fields';
import { CheckboxInput } from './inputs/CheckboxInput';
import { ParsedInput } from './inputs/ParsedInput';
import { Select } from './inputs/Select';
import { TextInput } from './inputs/TextInput';

const NO_CHOICE = { value: '', label: '' };

const inputs: Record<FormField['kind'], ComponentType<InputProps>> = {
  text: TextInput,
  email: TextInput,
  password: TextInput,
  longText: TextInput,
  number: ParsedInput,
  money: ParsedInput,
  date: ParsedInput,
  choice: ChoiceInput,
  checkbox: CheckboxInput,
  custom: (props) => props.field.render?.(props),
};

interface FieldGridProps {
  fields: FormField[];
  values: FormValues;
  errors: FieldError[];
  readOnly?: boolean;
  /** CSS grid columns, one per field, used when all the fields fit on one line. */
  line?: string;
  onChange: (name: string, value: FormValue, path: string) => void;
}

export function FieldGrid(props: FieldGridProps): ReactNode {
  const { fields, values, errors, readOnly, line, onChange } = props;
  const describe = useDescribeField();

  function renderField(field: FormField): ReactNode {
    const { name } = field;
    const Input = inputs[field.kind];
    const innerErrors = errorsWithin(errors, name);
    const ownError = errors.find((each) => each.field === name);
    const error = field.kind === 'custom' ? ownError : (ownError ?? innerErrors[0]);
    const span = field.half ? 'auto' : 'span 2';

    return (
      <Box
        key={name}
        sx={{
          minWidth: 0,
          ...(field.readOnly && {
            '& .MuiInputBase-root, & div:has(> select)': { bgcolor: 'action.hover' },
          }),
          gridColumn: line ? { xs: span, sm: 'auto' } : { xs: 'span 2', sm: span },
        }}
      >
        <Input
          field={field}
          value={values[name]}
          error={error && describe(error)}
          innerErrors={innerErrors}
          readOnly={readOnly || field.readOnly}
          onChange={(value, path) => onChange(name, value, path ? `${name}.${path}` : name)}
        />
      </Box>
    );
  }

  return (
    <Box
      sx={{ display: 'grid', gridTemplateColumns: { xs: '1fr 1fr', sm: line }, gap: line ? 1 : 2 }}
    >
      {fields.map(renderField)}
    </Box>
  );
}

function ChoiceInput({ field, value, error, readOnly, onChange }: InputProps): ReactNode {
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

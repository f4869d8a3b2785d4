import InputBase from '@mui/material/InputBase';
import NativeSelect from '@mui/material/NativeSelect';
import type { ReactNode, SelectHTMLAttributes } from 'react';

import type { ChoiceOption } from '../fields';

interface SelectProps {
  value: string;
  options: ChoiceOption[];
  attributes: SelectHTMLAttributes<HTMLSelectElement>;
  fullWidth?: boolean;
  onChange: (value: string) => void;
}

/** A native select, which already works with every keyboard, phone and screen reader. */
export function Select({
  value,
  options,
  attributes,
  fullWidth,
  onChange,
}: SelectProps): ReactNode {
  return (
    <NativeSelect
      value={value}
      input={<InputBase fullWidth={fullWidth} error={attributes['aria-invalid'] === true} />}
      inputProps={attributes}
      onChange={(event) => onChange(event.target.value)}
      sx={{ '& > svg': { right: 4 }, '&& > select': { pr: 3.5, outline: 'none' } }}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </NativeSelect>
  );
}

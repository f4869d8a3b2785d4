import InputBase from '@mui/material/InputBase';
import { ChevronDown } from 'lucide-react';
import type { ReactNode, SelectHTMLAttributes } from 'react';

import { isolate } from '@locales/bidi';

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
  const children = options.map((option) => (
    <option key={option.value} value={option.value}>
      {isolate(option.label)}
    </option>
  ));

  // MUI's NativeSelect would bring two more components into the first screen's script.
  return (
    <InputBase
      value={value}
      fullWidth={fullWidth}
      error={attributes['aria-invalid'] === true}
      inputComponent={'select' as 'input'}
      inputProps={{ ...(attributes as object), type: undefined, children }}
      endAdornment={<ChevronDown />}
      onChange={(event) => onChange(event.target.value)}
      sx={{
        '& > svg': { position: 'absolute', right: 8, pointerEvents: 'none' },
        '&& > select': {
          pr: 3.5,
          height: 'auto',
          appearance: 'none',
          cursor: 'pointer',
          textOverflow: 'ellipsis',
          outline: 'none',
        },
        '& option': { bgcolor: 'background.paper' },
      }}
    />
  );
}

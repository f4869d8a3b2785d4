import { ChevronDown } from 'lucide-react';
import type { ReactNode, SelectHTMLAttributes } from 'react';

import { isolate } from '@locales/bidi';

import type { ChoiceOption } from '../fields';
import { NativeControl } from './NativeControl';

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
    <NativeControl
      sx={{
        width: fullWidth ? '100%' : undefined,
        '& > svg': { right: 8 },
        '&& > select': { pr: 3.5, cursor: 'pointer', textOverflow: 'ellipsis' },
        '& option': { bgcolor: 'background.paper' },
      }}
    >
      <select {...attributes} value={value} onChange={(event) => onChange(event.target.value)}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {isolate(option.label)}
          </option>
        ))}
      </select>
      <ChevronDown />
    </NativeControl>
  );
}

import Box from '@mui/material/Box';
import { Calendar } from 'lucide-react';
import { useRef, type ReactNode } from 'react';

import { IconAction } from '../../buttons/IconAction';
import { useText } from '../texts';

interface CalendarButtonProps {
  date: string;
  onPick: (date: string) => void;
}

/** Opens the browser's date picker. Its date input is hidden, since it accepts only one format. */
export function CalendarButton({ date, onPick }: CalendarButtonProps): ReactNode {
  const t = useText();
  const input = useRef<HTMLInputElement>(null);

  return (
    <>
      <Box
        component="input"
        ref={input}
        type="date"
        value={date}
        tabIndex={-1}
        aria-hidden
        onChange={(event) => onPick(event.target.value)}
        sx={{ position: 'absolute', inset: 0, width: 1, opacity: 0, pointerEvents: 'none' }}
      />
      <IconAction
        icon={Calendar}
        label={t('pickDate')}
        sx={{ mr: 0.25 }}
        onClick={() => input.current?.showPicker()}
      />
    </>
  );
}

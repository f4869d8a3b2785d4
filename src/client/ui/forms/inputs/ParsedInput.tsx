import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import InputBase from '@mui/material/InputBase';
import { Calendar } from 'lucide-react';
import { type ReactNode, useRef } from 'react';

import { IconAction } from '../../buttons/IconAction';
import { localeFor } from '../../texts/intlFormats';
import { useLanguage } from '../../texts/language';
import { useDescribeField } from '../../texts/useDescribeField';
import { FieldFrame } from '../FieldFrame';
import { type InputProps, textOf } from '../fields';
import { parseTyped } from '../parseFields';
import { formatParsed } from '../parsing/formatParsed';
import { formatUnambiguous } from '../parsing/parseNumber';
import { useText } from '../texts';

/** A number, amount or date in any format. Shows how it was parsed, or asks if it is ambiguous. */
export function ParsedInput({ field, value, error, readOnly, onChange }: InputProps): ReactNode {
  const t = useText();
  const describe = useDescribeField();
  const locale = localeFor(useLanguage());
  const input = useRef<HTMLInputElement>(null);
  const isDate = field.kind === 'date';
  const parsed = parseTyped(field, textOf(value));
  const meaning = parsed?.ok ? parsed.value : undefined;
  const choices = parsed?.ok === false ? (parsed.choices ?? []) : [];

  function choose(choice: string): void {
    onChange(isDate ? choice : formatUnambiguous(choice));
    input.current?.focus();
  }

  function helperText(): string | undefined {
    if (parsed?.ok === false) {
      // Other errors wait for the submit, since half-typed input rarely parses.
      return parsed.code === 'other_currency' ? describe(parsed) : undefined;
    }

    const shown = meaning && formatParsed(field, meaning, locale);

    return shown && shown !== value && !field.readOnly ? t('readAs', { value: shown }) : undefined;
  }

  const question = choices.length > 0 && (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 0.75, mt: 0.75 }}>
      <Box sx={{ width: 1, typography: 'caption', color: 'text.secondary' }}>{t('didYouMean')}</Box>
      {choices.map((choice) => (
        <Button key={choice} size="small" disabled={readOnly} onClick={() => choose(choice)}>
          {formatParsed(field, choice, locale)}
        </Button>
      ))}
    </Box>
  );

  return (
    <div>
      <FieldFrame field={{ ...field, hint: helperText() ?? field.hint }} error={error}>
        {(attributes) => (
          <InputBase
            fullWidth
            inputRef={input}
            value={textOf(value)}
            error={error !== undefined}
            readOnly={readOnly}
            autoFocus={field.autoFocus}
            autoComplete="off"
            endAdornment={
              isDate && !readOnly && <CalendarButton date={meaning ?? ''} onPick={choose} />
            }
            inputProps={{ ...attributes, inputMode: field.kind === 'money' ? 'decimal' : 'text' }}
            onChange={(event) => onChange(event.target.value)}
          />
        )}
      </FieldFrame>
      <div aria-live="polite">{question}</div>
    </div>
  );
}

interface CalendarButtonProps {
  date: string;
  onPick: (date: string) => void;
}

/** Opens the browser's date picker. Its date input is hidden, since it accepts only one format. */
function CalendarButton({ date, onPick }: CalendarButtonProps): ReactNode {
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

import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import InputBase from '@mui/material/InputBase';
import { useRef, type ReactNode } from 'react';

import { useLanguage } from '../texts/language';
import { useDescribe } from '../texts/useDescribe';
import { localeFor } from '../texts/useFormats';
import { CalendarButton } from './CalendarButton';
import { FieldFrame } from './FieldFrame';
import { textOf, type InputProps } from './fields';
import { readTyped } from './readFields';
import { spellDecimal } from './reading/readNumber';
import { showReading } from './reading/showReading';
import { useText } from './texts';

/** A number, an amount or a date, typed in any way. It says how it was read, or asks. */
export function ReadInput({ field, value, error, readOnly, onChange }: InputProps): ReactNode {
  const t = useText();
  const describe = useDescribe();
  const locale = localeFor(useLanguage());
  const input = useRef<HTMLInputElement>(null);
  const isDate = field.kind === 'date';
  const reading = readTyped(field, textOf(value));
  const meaning = reading?.ok ? reading.value : undefined;
  const choices = reading?.ok === false ? (reading.choices ?? []) : [];

  function choose(choice: string): void {
    onChange(isDate ? choice : spellDecimal(choice));
    input.current?.focus();
  }

  function remark(): string | undefined {
    if (reading?.ok === false) {
      // Other faults wait for the submit: half-typed input is rarely readable.
      return reading.code === 'other_currency' ? describe(reading) : undefined;
    }

    const shown = meaning && showReading(field, meaning, locale);

    return shown && shown !== value && !field.readOnly ? t('readAs', { value: shown }) : undefined;
  }

  const question = choices.length > 0 && (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 0.75, mt: 0.75 }}>
      <Box sx={{ width: 1, typography: 'caption', color: 'text.secondary' }}>{t('didYouMean')}</Box>
      {choices.map((choice) => (
        <Button key={choice} size="small" disabled={readOnly} onClick={() => choose(choice)}>
          {showReading(field, choice, locale)}
        </Button>
      ))}
    </Box>
  );

  return (
    <div>
      <FieldFrame field={{ ...field, hint: remark() ?? field.hint }} error={error}>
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

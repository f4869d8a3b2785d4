import Button from '@mui/material/Button';
import InputBase from '@mui/material/InputBase';
import { useState, type ReactNode } from 'react';

import { VisuallyHidden } from '../../display/VisuallyHidden';
import { useText } from '../../texts/texts';
import { FieldFrame } from '../FieldFrame';
import { type InputProps, isAutofillable, textOf } from '../fields';

export function TextInput({ field, value, error, readOnly, onChange }: InputProps): ReactNode {
  const t = useText();
  const [initialValue] = useState(textOf(value));
  const [isRevealed, setIsRevealed] = useState(false);
  const isPassword = field.kind === 'password';

  // A controlled input would undo an autofill.
  const content = isAutofillable(field) ? { defaultValue: initialValue } : { value: textOf(value) };

  const revealButton = isPassword && (
    <Button variant="text" size="small" sx={{ mx: 0.5 }} onClick={() => setIsRevealed(!isRevealed)}>
      {t(isRevealed ? 'hide' : 'show')}
      <VisuallyHidden>{t('passwordSuffix')}</VisuallyHidden>
    </Button>
  );

  return (
    <FieldFrame field={field} error={error}>
      {(attributes) => (
        <InputBase
          {...content}
          {...(field.kind === 'longText' && { multiline: true, minRows: 3, maxRows: 20 })}
          {...(isPassword && { type: isRevealed ? 'text' : 'password' })}
          fullWidth
          error={error !== undefined}
          readOnly={readOnly}
          autoFocus={field.autoFocus}
          autoComplete={field.autoComplete ?? 'off'}
          endAdornment={revealButton}
          inputProps={{
            ...attributes,
            dir: isPassword ? undefined : 'auto',
            ...(field.autoComplete && { autoCapitalize: 'none', spellCheck: false }),
            inputMode: field.kind === 'email' ? 'email' : undefined,
          }}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </FieldFrame>
  );
}

import Checkbox from '@mui/material/Checkbox';
import FormControlLabel from '@mui/material/FormControlLabel';
import FormHelperText from '@mui/material/FormHelperText';
import { useId, type ReactNode } from 'react';

import { flagOf, type InputProps } from '../fields';

export function CheckboxInput({ field, value, error, readOnly, onChange }: InputProps): ReactNode {
  const noteId = useId();
  const note = error ?? field.hint;

  const checkbox = (
    <Checkbox
      name={field.name}
      size="small"
      checked={flagOf(value)}
      disabled={readOnly}
      onChange={(event) => onChange(event.target.checked)}
      slotProps={{
        input: { 'aria-invalid': error !== undefined, 'aria-describedby': note && noteId },
      }}
      sx={{ p: 0.5, mr: 0.5, borderRadius: 1 }}
    />
  );

  return (
    <div>
      <FormControlLabel control={checkbox} label={field.label} sx={{ ml: -0.75, mr: 0 }} />
      {note && (
        <FormHelperText id={noteId} error={error !== undefined} sx={{ mt: 0, ml: '26px' }}>
          {note}
        </FormHelperText>
      )}
    </div>
  );
}

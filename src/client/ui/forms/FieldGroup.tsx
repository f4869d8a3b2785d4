import Box from '@mui/material/Box';
import FormHelperText from '@mui/material/FormHelperText';
import FormLabel from '@mui/material/FormLabel';
import { useId, type ReactNode } from 'react';

import { UserText } from '../display/UserText';
import type { FormField } from './fields';

interface FieldGroupProps {
  field: FormField;
  error?: string;
  children: ReactNode;
}

/** The frame of a field that has several controls. It takes the focus when it is invalid. */
export function FieldGroup({ field, error, children }: FieldGroupProps): ReactNode {
  const noteId = useId();
  const note = error ?? field.hint;

  return (
    <Box
      component="fieldset"
      tabIndex={-1}
      data-invalid={error !== undefined}
      aria-describedby={note && noteId}
      sx={{ mx: 0, my: field.isSection ? 1.5 : 0, p: 0, border: 0, minWidth: 0, borderRadius: 1 }}
    >
      <FormLabel component="legend" sx={field.isSection ? { typography: 'h2' } : undefined}>
        <UserText>{field.label}</UserText>
      </FormLabel>
      {note && (
        <FormHelperText id={noteId} error={error !== undefined}>
          {note}
        </FormHelperText>
      )}
      <Box sx={{ mt: 0.75 }}>{children}</Box>
    </Box>
  );
}

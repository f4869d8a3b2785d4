import Box from '@mui/material/Box';
import FormHelperText from '@mui/material/FormHelperText';
import FormLabel from '@mui/material/FormLabel';
import Typography from '@mui/material/Typography';
import { type ReactNode, useId } from 'react';

import { UserText } from '../display/UserText';
import { useText } from '../texts/texts';
import type { FormField } from './fields';

export interface ControlAttributes {
  id: string;
  name: string;
  'aria-required': boolean;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

interface FieldFrameProps {
  field: FormField;
  error?: string;
  children: (attributes: ControlAttributes) => ReactNode;
}

/** The label is above its input, so that autofilled text cannot overlap it. */
export function FieldFrame({ field, error, children }: FieldFrameProps): ReactNode {
  const t = useText();
  const id = useId();
  const noteId = useId();
  const note = error ?? field.hint;

  return (
    <div>
      <Box sx={{ display: 'flex', alignItems: 'baseline', gap: 1, mb: 0.75 }}>
        <FormLabel htmlFor={id}>
          <UserText>{field.label}</UserText>
        </FormLabel>
        {!field.required && !field.isUnmarked && (
          <Typography variant="caption" color="textSecondary">
            {t('optional')}
          </Typography>
        )}
      </Box>

      {children({
        id,
        name: field.name,
        'aria-required': field.required ?? false,
        'aria-invalid': error !== undefined,
        'aria-describedby': note && noteId,
      })}

      {note && (
        <FormHelperText id={noteId} error={error !== undefined}>
          {note}
        </FormHelperText>
      )}
    </div>
  );
}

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

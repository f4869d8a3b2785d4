import Box from '@mui/material/Box';
import FormHelperText from '@mui/material/FormHelperText';
import FormLabel from '@mui/material/FormLabel';
import Typography from '@mui/material/Typography';
import { useId, type ReactNode } from 'react';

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

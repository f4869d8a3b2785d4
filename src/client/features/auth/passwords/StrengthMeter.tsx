import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import type { PasswordStrength } from '@contract/auth/passwordStrength';

import { useText } from './texts';

const grades = ['tooShort', 'weak', 'good', 'strong'] as const;
const TOP_SCORE = 4;

function gradeOf({ error, score }: PasswordStrength): (typeof grades)[number] {
  if (error) {
    return error === 'too_short' ? 'tooShort' : 'weak';
  }

  return score === TOP_SCORE ? 'strong' : 'good';
}

export function StrengthMeter({ strength }: { strength?: PasswordStrength }): ReactNode {
  const t = useText();
  const grade = strength && gradeOf(strength);
  const reached = grade ? grades.indexOf(grade) : -1;
  const colour = strength?.error ? 'warning.main' : 'success.main';

  return (
    <Box sx={{ display: 'flex', alignItems: 'center', gap: 0.5, mt: 0.75, minHeight: 20 }}>
      {grades.map((each, index) => (
        <Box
          key={each}
          sx={{
            width: 36,
            height: 4,
            borderRadius: 2,
            bgcolor: index <= reached ? colour : 'divider',
          }}
        />
      ))}
      <Typography aria-live="polite" variant="caption" color="textSecondary" sx={{ ml: 0.5 }}>
        {grade && t(grade)}
      </Typography>
    </Box>
  );
}

import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { type ReactNode, useDeferredValue, useEffect, useMemo, useState } from 'react';

import { type FormField, type InputProps, textOf } from '@client/ui/forms/fields';
import { TextInput } from '@client/ui/forms/inputs/TextInput';
import { defineTexts } from '@client/ui/texts/defineTexts';
import { useDescribeField } from '@client/ui/texts/useDescribeField';
import type {
  checkPasswordStrength,
  PasswordOwner,
  PasswordStrength,
} from '@contract/auth/passwordStrength';
import { limits } from '@contract/limits';
import english from '@locales/en/console/auth/passwords';

const { useText } = defineTexts('console/auth/passwords', english);

const grades = ['tooShort', 'weak', 'good', 'strong'] as const;
const TOP_SCORE = 4;

interface NewPasswordField extends Pick<FormField, 'name' | 'label' | 'autoFocus'> {
  /** A password based on this user's name or email address is rated as weak. */
  owner?: PasswordOwner;
}

/** A `Form` field for choosing a password, with the password rule and a strength meter. */
export function newPasswordField({ owner = {}, ...field }: NewPasswordField): FormField {
  return {
    ...field,
    kind: 'custom',
    required: true,
    isSecret: true,
    autoComplete: 'new-password',
    render: (props) => <NewPasswordInput {...props} owner={owner} />,
  };
}

function NewPasswordInput({ owner, ...props }: InputProps & { owner: PasswordOwner }): ReactNode {
  const t = useText();
  const describe = useDescribeField();
  const strength = usePasswordStrength(textOf(props.value), owner);

  const hint =
    strength?.error && strength.error !== 'too_short'
      ? describe({ code: strength.error })
      : t('hint', { count: limits.minPasswordLength });

  return (
    <>
      <TextInput {...props} field={{ ...props.field, kind: 'password', hint }} />
      <StrengthMeter strength={strength} />
    </>
  );
}

function gradeOf({ error, score }: PasswordStrength): (typeof grades)[number] {
  if (error) {
    return error === 'too_short' ? 'tooShort' : 'weak';
  }

  return score === TOP_SCORE ? 'strong' : 'good';
}

function StrengthMeter({ strength }: { strength?: PasswordStrength }): ReactNode {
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

/** Undefined until something is typed and the word lists have loaded. */
function usePasswordStrength(
  typed: string,
  { name, email, username }: PasswordOwner,
): PasswordStrength | undefined {
  const [checkStrength, setCheckStrength] = useState<typeof checkPasswordStrength>();
  const password = useDeferredValue(typed);
  const isEmpty = password === '';

  useEffect(() => {
    if (!isEmpty) {
      import('@contract/auth/passwordStrength').then(
        (loaded) => setCheckStrength(() => loaded.checkPasswordStrength),
        // The form works without its meter: the server applies the same rule.
        () => setCheckStrength(undefined),
      );
    }
  }, [isEmpty]);

  return useMemo(
    () => (isEmpty ? undefined : checkStrength?.(password, { name, email, username })),
    [checkStrength, isEmpty, password, name, email, username],
  );
}

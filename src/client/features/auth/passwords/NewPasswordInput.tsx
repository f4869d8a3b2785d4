import type { ReactNode } from 'react';

import { textOf, type InputProps } from '@client/ui/forms/fields';
import { TextInput } from '@client/ui/forms/inputs/TextInput';
import { useDescribeField } from '@client/ui/texts/useDescribeField';
import type { PasswordOwner } from '@contract/auth/passwordStrength';
import { limits } from '@contract/limits';

import { StrengthMeter } from './StrengthMeter';
import { useText } from './texts';
import { usePasswordStrength } from './usePasswordStrength';

export function NewPasswordInput({
  owner,
  ...props
}: InputProps & { owner: PasswordOwner }): ReactNode {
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

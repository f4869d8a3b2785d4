import type { ReactNode } from 'react';

import { textOf, type FormField, type InputProps } from '@client/ui/forms/fields';
import { TextInput } from '@client/ui/forms/inputs/TextInput';
import { useDescribeField } from '@client/ui/texts/useDescribeField';
import type { PasswordOwner } from '@contract/auth/passwordStrength';
import { limits } from '@contract/limits';

import { StrengthMeter } from './StrengthMeter';
import { useText } from './texts';
import { usePasswordStrength } from './usePasswordStrength';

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

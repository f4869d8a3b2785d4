import type { FormField } from '@client/ui/forms/fields';
import type { PasswordOwner } from '@contract/auth/passwordStrength';

import { NewPasswordInput } from './NewPasswordInput';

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

import type { FormField } from '@client/ui/forms/fields';
import type { PasswordOwner } from '@contract/auth/passwordStrength';

import { NewPasswordInput } from './NewPasswordInput';

interface NewPasswordField extends Pick<FormField, 'name' | 'label' | 'autoFocus'> {
  /** Whose name and address make a poor password. */
  owner?: PasswordOwner;
}

/** A field for `Form` in which a password is chosen, with the rule and a strength meter. */
export function newPasswordField({ owner = {}, ...field }: NewPasswordField): FormField {
  return {
    ...field,
    kind: 'custom',
    required: true,
    autoComplete: 'new-password',
    render: (props) => <NewPasswordInput {...props} owner={owner} />,
  };
}

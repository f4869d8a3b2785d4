import { useRoleOptions } from '@client/features/roles';
import type { FormField } from '@client/ui/forms/fields';

import { useText } from './texts';

export function useUserFields(): Record<'name' | 'email' | 'username' | 'role', FormField> {
  const t = useText();
  const options = useRoleOptions('grantable');

  return {
    name: { name: 'name', kind: 'text', label: t('name'), required: true, autoFocus: true },
    email: { name: 'email', kind: 'email', label: t('email'), required: true },
    username: { name: 'username', kind: 'text', label: t('username'), hint: t('usernameHint') },
    role: { name: 'role', kind: 'choice', label: t('role'), required: true, options },
  };
}

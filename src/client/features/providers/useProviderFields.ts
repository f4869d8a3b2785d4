import { useRoleOptions } from '@client/features/roles';
import type { FormField } from '@client/ui/forms/fields';
import { rowsField } from '@client/ui/forms/rowsField';
import { locatorsOf, type Preset } from '@contract/auth/providers';

import { isGeneric, NO_ROLE } from './providerValues';
import { useText } from './texts';

type Name = Parameters<ReturnType<typeof useText>>[0];

export function useProviderFields(preset: Preset, isNew: boolean): FormField[] {
  const t = useText();
  const roles = useRoleOptions('grantable');

  function field(kind: FormField['kind'], name: Name, more?: Partial<FormField>): FormField {
    return { kind, name, label: t(name), autoComplete: 'off', ...more };
  }

  const connection = [
    field('text', 'name', { required: true, half: true, hint: t('nameHint'), autoFocus: true }),
    field('text', 'id', { required: true, half: true, hint: t('idHint'), readOnly: !isNew }),
    ...locatorsOf[preset].map((name) => field('text', name, { required: true })),
    field('text', 'clientId', { required: true, half: true }),
    field('password', 'clientSecret', {
      required: isNew,
      half: true,
      hint: t(isNew ? 'secretHint' : 'secretKeptHint'),
      autoComplete: 'new-password',
    }),
  ];

  const protocol = [
    field('text', 'scope', { hint: t('scopeHint') }),
    field('checkbox', 'sendsSecretInBody', { hint: t('sendsSecretInBodyHint') }),
  ];

  const admission = [
    field('text', 'allowedDomains', { hint: t('allowedDomainsHint') }),
    field('checkbox', 'isTrusted', { hint: t('isTrustedHint') }),
    field('checkbox', 'assumesVerified', { hint: t('assumesVerifiedHint') }),
    field('choice', 'newcomerRole', {
      required: true,
      options: [{ value: NO_ROLE, label: t('noAccount') }, ...roles],
    }),
  ];

  const groups = [
    field('text', 'groupsClaim'),
    rowsField(
      { name: 'groupRoles', label: t('groupRoles'), hint: t('groupRolesHint') },
      {
        fieldsOf: () => [
          field('text', 'group', { required: true, half: true }),
          field('choice', 'role', { required: true, half: true, options: roles }),
        ],
        nameOf: (place) => t('rule', { place }),
        newRow: {},
        addLabel: t('addGroup'),
        isOrdered: true,
      },
    ),
  ];

  return [
    ...connection,
    ...(isGeneric(preset) ? protocol : []),
    ...admission,
    ...(isGeneric(preset) || preset === 'entra' ? groups : []),
    field('checkbox', 'isEnabled'),
  ];
}

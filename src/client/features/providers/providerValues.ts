import { rowsOf } from '@client/ui/forms/fields';
import { parseList } from '@client/ui/forms/parsing/parseList';
import { toRows } from '@client/ui/forms/rowsField';
import type { Preset, Provider } from '@contract/auth/providers';
import type { FormValues } from '@contract/forms';

/** The form's value for a null `newcomerRole`. It cannot collide with a role's key. */
export const NO_ROLE = '-';

export const presetNames: Record<Preset, string> = {
  oidc: 'OpenID Connect',
  oauth2: 'OAuth 2',
  github: 'GitHub',
  google: 'Google',
  facebook: 'Facebook',
  x: 'X',
  entra: 'Microsoft Entra',
};

export function isGeneric(preset: Preset): boolean {
  return preset === 'oidc' || preset === 'oauth2';
}

export function newValues(preset: Preset): FormValues {
  return {
    id: isGeneric(preset) ? 'company' : preset,
    name: isGeneric(preset) ? '' : presetNames[preset],
    isEnabled: true,
    subjectClaim: 'id',
    groupsClaim: 'groups',
    newcomerRole: NO_ROLE,
  };
}

export function toValues({ version, ...provider }: Provider): FormValues {
  return {
    ...provider,
    allowedDomains: provider.allowedDomains.join(', '),
    newcomerRole: provider.newcomerRole ?? NO_ROLE,
    groupRoles: toRows(provider.groupRoles),
  };
}

export function toBody(preset: Preset, values: FormValues): object {
  return {
    ...values,
    preset,
    allowedDomains: parseList(values.allowedDomains),
    newcomerRole: values.newcomerRole === NO_ROLE ? null : values.newcomerRole,
    groupRoles: rowsOf(values.groupRoles).map(({ group, role }) => ({ group, role })),
  };
}

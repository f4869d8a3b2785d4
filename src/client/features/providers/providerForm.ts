import { noticeRaised } from '@client/features/loading';
import type { FormDefinition } from '@client/features/outbox';
import { type ChoiceOption, type FormField, rowsOf } from '@client/ui/forms/fields';
import { parseList } from '@client/ui/forms/parsing/parseList';
import { rowsField, toRows } from '@client/ui/forms/rowsField';
import { locatorsOf, type Preset, type Provider, providerSchema } from '@contract/auth/providers';
import type { FormValues } from '@contract/forms';

import { text } from './texts';

/** The form's value for a null `newcomerRole`. It cannot collide with a role's key. */
const NO_ROLE = '-';

export const presetNames: Record<Preset, string> = {
  oidc: 'OpenID Connect',
  oauth2: 'OAuth 2',
  github: 'GitHub',
  google: 'Google',
  facebook: 'Facebook',
  x: 'X',
  entra: 'Microsoft Entra',
};

export const providerDraftKey = (id: string): string => `provider:${id}`;
export const presetDraftKey = (preset: Preset): string => `new-provider:${preset}`;

/** Adds a provider if none is given. `roles` are those that the admin may grant. */
export function providerForm(
  preset: Preset,
  provider: Provider | undefined,
  roles: ChoiceOption[],
): FormDefinition<Provider> {
  return {
    key: provider ? providerDraftKey(provider.id) : presetDraftKey(preset),
    title: provider?.name ?? presetNames[preset],
    values: provider ? toValues(provider) : newValues(preset),
    version: provider?.version,
    fields: providerFields(preset, !provider, roles),
    submit: (values, { version }) => ({
      method: provider ? 'PUT' : 'POST',
      path: provider ? `/api/providers/${provider.id}` : '/api/providers',
      body: { ...toBody(preset, values), expectedVersion: version },
      schema: providerSchema,
      event: 'providers/saved',
      invalidates: ['Providers'],
      onSent: () => [noticeRaised(text('saved'))],
    }),
  };
}

function isGeneric(preset: Preset): boolean {
  return preset === 'oidc' || preset === 'oauth2';
}

function newValues(preset: Preset): FormValues {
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

function toBody(preset: Preset, values: FormValues): object {
  return {
    ...values,
    preset,
    allowedDomains: parseList(values.allowedDomains),
    newcomerRole: values.newcomerRole === NO_ROLE ? null : values.newcomerRole,
    groupRoles: rowsOf(values.groupRoles).map(({ group, role }) => ({ group, role })),
  };
}

function providerFields(preset: Preset, isNew: boolean, roles: ChoiceOption[]): FormField[] {
  function field(
    kind: FormField['kind'],
    name: Parameters<typeof text>[0],
    more?: Partial<FormField>,
  ): FormField {
    return { kind, name, label: text(name), autoComplete: 'off', ...more };
  }

  const connection = [
    field('text', 'name', { required: true, half: true, hint: text('nameHint'), autoFocus: true }),
    field('text', 'id', { required: true, half: true, hint: text('idHint'), readOnly: !isNew }),
    ...locatorsOf[preset].map((name) => field('text', name, { required: true })),
    field('text', 'clientId', { required: true, half: true }),
    field('password', 'clientSecret', {
      required: isNew,
      half: true,
      hint: text(isNew ? 'secretHint' : 'secretKeptHint'),
      autoComplete: 'new-password',
    }),
  ];

  const protocol = [
    field('text', 'scope', { hint: text('scopeHint') }),
    field('checkbox', 'sendsSecretInBody', { hint: text('sendsSecretInBodyHint') }),
  ];

  const admission = [
    field('text', 'allowedDomains', { hint: text('allowedDomainsHint') }),
    field('checkbox', 'isTrusted', { hint: text('isTrustedHint') }),
    field('checkbox', 'assumesVerified', { hint: text('assumesVerifiedHint') }),
    field('choice', 'newcomerRole', {
      required: true,
      options: [{ value: NO_ROLE, label: text('noAccount') }, ...roles],
    }),
  ];

  const groups = [
    field('text', 'groupsClaim'),
    rowsField(
      { name: 'groupRoles', label: text('groupRoles'), hint: text('groupRolesHint') },
      {
        fieldsOf: () => [
          field('text', 'group', { required: true, half: true }),
          field('choice', 'role', { required: true, half: true, options: roles }),
        ],
        nameOf: (place) => text('rule', { place }),
        newRow: {},
        addLabel: text('addGroup'),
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

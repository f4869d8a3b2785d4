import { noticeRaised } from '@client/features/loading';
import type { FormDefinition } from '@client/features/outbox';
import { registrationChanged } from '@client/features/session';
import { flagOf, type FormField, textOf } from '@client/ui/forms/fields';
import { parseList } from '@client/ui/forms/parsing/parseList';
import type { SavedPolicy } from '@contract/auth/signInPolicy';
import type { Site } from '@contract/bootstrap';
import type { FormValues } from '@contract/forms';

import { policyApi, policyCall } from './api';
import { text } from './texts';

export const WORD_SEPARATORS = /[\n,;，；、]/;
const DECIDED_IN_STRAPI = [
  'isRegistrationOpen',
  'requireProvider',
  'confirmWithSecondFactor',
  'forbiddenWords',
];

export function toValues({
  version,
  allowedDomains,
  forbiddenWords = [],
  ...switches
}: SavedPolicy): FormValues {
  return {
    ...switches,
    allowedDomains: allowedDomains.join('\n'),
    forbiddenWords: forbiddenWords.join('\n'),
  };
}

export function policyForm(
  policy: SavedPolicy,
  { canSendMail, strapiUrl }: Site,
): FormDefinition<SavedPolicy> {
  const fields: FormField[] = [
    {
      name: 'isRegistrationOpen',
      kind: 'checkbox',
      label: text('registration'),
      hint: text(canSendMail ? 'registrationHint' : 'registrationNeedsMail'),
      readOnly: !canSendMail && !policy.isRegistrationOpen,
    },
    { name: 'allowedDomains', kind: 'longText', label: text('domains'), hint: text('domainsHint') },
    {
      name: 'requireSecondFactor',
      kind: 'checkbox',
      label: text('secondFactor'),
      hint: text('secondFactorHint'),
    },
    {
      name: 'confirmWithSecondFactor',
      kind: 'checkbox',
      label: text('confirmation'),
      hint: text('confirmationHint'),
    },
    {
      name: 'requireProvider',
      kind: 'checkbox',
      label: text('provider'),
      hint: text('providerHint'),
    },
    { name: 'forbiddenWords', kind: 'longText', label: text('words'), hint: text('wordsHint') },
  ];

  return {
    key: 'sign-in-policy',
    title: text('heading'),
    values: toValues(policy),
    version: policy.version,
    fields: fields.filter(({ name }) => !(strapiUrl && DECIDED_IN_STRAPI.includes(name))),
    submit: (values, { version }) => ({
      ...policyCall,
      method: 'PUT',
      body: {
        isRegistrationOpen: flagOf(values.isRegistrationOpen),
        allowedDomains: parseList(values.allowedDomains),
        requireSecondFactor: flagOf(values.requireSecondFactor),
        requireProvider: flagOf(values.requireProvider),
        confirmWithSecondFactor: flagOf(values.confirmWithSecondFactor),
        forbiddenWords: textOf(values.forbiddenWords)
          .split(WORD_SEPARATORS)
          .filter((word) => word.trim()),
        expectedVersion: version,
      },
      event: 'signInPolicy/saved',
      invalidates: ['Policy'],
      onSent: (saved) => [
        // Without its draft, the form would show the old policy until the refetch.
        policyApi.util.upsertQueryEntries([
          { endpointName: 'readSignInPolicy', arg: undefined, value: saved },
        ]),
        registrationChanged({ isOpen: saved.isRegistrationOpen && !saved.requireProvider }),
        noticeRaised(text('saved')),
      ],
    }),
  };
}

import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { useDraft } from '@client/features/drafts';
import { noticeRaised } from '@client/features/loading';
import { registrationChanged, selectSite } from '@client/features/session';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { flagOf, textOf, type FormField } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { parseList } from '@client/ui/forms/parsing/parseList';
import type { SavedPolicy } from '@contract/auth/signInPolicy';
import type { FormValues } from '@contract/forms';

import { useSaveSignInPolicyMutation } from './api';
import { useText } from './texts';

const WORD_SEPARATORS = /[\n,;，；、]/;
const DECIDED_IN_STRAPI = [
  'isRegistrationOpen',
  'requireProvider',
  'confirmWithSecondFactor',
  'forbiddenWords',
];

export function PolicyForm({ policy }: { policy: SavedPolicy }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const { canSendMail, strapiUrl } = useSelector(selectSite);
  const [save, { error, isLoading }] = useSaveSignInPolicyMutation();

  const { version, allowedDomains, forbiddenWords = [], ...switches } = policy;
  const draft = useDraft('sign-in-policy', {
    title: t('heading'),
    values: {
      ...switches,
      allowedDomains: allowedDomains.join('\n'),
      forbiddenWords: forbiddenWords.join('\n'),
    },
    version,
  });

  const fields: FormField[] = [
    {
      name: 'isRegistrationOpen',
      kind: 'checkbox',
      label: t('registration'),
      hint: t(canSendMail ? 'registrationHint' : 'registrationNeedsMail'),
      readOnly: !canSendMail && !policy.isRegistrationOpen,
    },
    { name: 'allowedDomains', kind: 'longText', label: t('domains'), hint: t('domainsHint') },
    {
      name: 'requireSecondFactor',
      kind: 'checkbox',
      label: t('secondFactor'),
      hint: t('secondFactorHint'),
    },
    {
      name: 'confirmWithSecondFactor',
      kind: 'checkbox',
      label: t('confirmation'),
      hint: t('confirmationHint'),
    },
    { name: 'requireProvider', kind: 'checkbox', label: t('provider'), hint: t('providerHint') },
    { name: 'forbiddenWords', kind: 'longText', label: t('words'), hint: t('wordsHint') },
  ];

  async function submit(values: FormValues): Promise<boolean> {
    const { data: saved } = await save({
      isRegistrationOpen: flagOf(values.isRegistrationOpen),
      allowedDomains: parseList(values.allowedDomains),
      requireSecondFactor: flagOf(values.requireSecondFactor),
      requireProvider: flagOf(values.requireProvider),
      confirmWithSecondFactor: flagOf(values.confirmWithSecondFactor),
      forbiddenWords: textOf(values.forbiddenWords)
        .split(WORD_SEPARATORS)
        .filter((word) => word.trim()),
      expectedVersion: String(draft.version),
    });

    if (saved) {
      dispatch(registrationChanged({ isOpen: saved.isRegistrationOpen && !saved.requireProvider }));
      dispatch(noticeRaised(t('saved')));
    }

    return saved !== undefined;
  }

  return (
    <Form
      state={draft}
      fields={fields.filter(({ name }) => !(strapiUrl && DECIDED_IN_STRAPI.includes(name)))}

      error={error}
      onSubmit={submit}
    >
      <SubmitButton isBusy={isLoading}>{t('save')}</SubmitButton>
    </Form>
  );
}

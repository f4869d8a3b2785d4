import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { type ReactNode, useState } from 'react';
import { useSelector } from 'react-redux';

import { defineRead } from '@client/api/pages';
import { useForm } from '@client/features/outbox';
import { selectSite } from '@client/features/session';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Form } from '@client/ui/forms/Form';
import { Page } from '@client/ui/pages/Page';
import type { SavedPolicy } from '@contract/auth/signInPolicy';

import { policyApi, useReadSignInPolicyQuery, useSignEveryoneOutMutation } from './api';
import { policyForm } from './policyForm';
import { useText } from './texts';

export const reads = [defineRead(policyApi.endpoints.readSignInPolicy)];

export default function SignInPolicyPage(): ReactNode {
  const t = useText();
  const { data: policy, error, refetch } = useReadSignInPolicyQuery();

  return (
    <Page narrow heading={t('heading')} subheading={t('about')}>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {policy && (
        <Panel sx={{ p: { xs: 2, sm: 3 } }}>
          <PolicyForm policy={policy} />
        </Panel>
      )}
      {policy && <SignEveryoneOut />}
    </Page>
  );
}

function PolicyForm({ policy }: { policy: SavedPolicy }): ReactNode {
  const t = useText();
  const form = useForm(policyForm(policy, useSelector(selectSite)));

  return (
    <Form {...form}>
      <SubmitButton isBusy={form.isBusy}>{t('save')}</SubmitButton>
    </Form>
  );
}

function SignEveryoneOut(): ReactNode {
  const t = useText();
  const [isOpen, setIsOpen] = useState(false);
  const [signOut, { isLoading, isSuccess, error, reset }] = useSignEveryoneOutMutation();

  function close(): void {
    setIsOpen(false);
    reset();
  }

  return (
    <Section
      heading={t('sessions')}
      action={<Button onClick={() => setIsOpen(true)}>{t('signOut')}</Button>}
    >
      <Typography color="textSecondary">{t('sessionsAbout')}</Typography>
      {isOpen && (
        <ConfirmDialog
          question={t('signOutQuestion')}
          explanation={t('signOutAbout')}
          action={t('signOut')}
          isBusy={isLoading}
          error={error}
          isDone={isSuccess}
          onConfirm={() => signOut()}
          onClose={close}
        />
      )}
    </Section>
  );
}

import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { type ReactNode, useState } from 'react';
import { useSelector } from 'react-redux';

import { defineRead } from '@client/api/pages';
import { OutboxForm } from '@client/features/outbox';
import { selectSite } from '@client/features/session';
import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Page } from '@client/ui/pages/Page';

import { policyApi, useReadSignInPolicyQuery } from './api';
import { policyForm } from './policyForm';
import { useText } from './texts';

export const reads = [defineRead(policyApi.endpoints.readSignInPolicy)];

export default function SignInPolicyPage(): ReactNode {
  const t = useText();
  const site = useSelector(selectSite);
  const { data: policy, error, refetch } = useReadSignInPolicyQuery();

  return (
    <Page narrow heading={t('heading')} subheading={t('about')}>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {policy && (
        <Panel sx={{ p: { xs: 2, sm: 3 } }}>
          <OutboxForm form={policyForm(policy, site)} action={t('save')} />
        </Panel>
      )}
      {policy && <SignEveryoneOut />}
    </Page>
  );
}

function SignEveryoneOut(): ReactNode {
  const t = useText();
  const [isOpen, setIsOpen] = useState(false);

  return (
    <Section
      heading={t('sessions')}
      action={<Button onClick={() => setIsOpen(true)}>{t('signOut')}</Button>}
    >
      <Typography color="textSecondary">{t('sessionsAbout')}</Typography>
      {isOpen && (
        <MutationDialog
          endpoint={policyApi.endpoints.signEveryoneOut}
          arg={undefined}
          question={t('signOutQuestion')}
          explanation={t('signOutAbout')}
          action={t('signOut')}
          onClose={() => setIsOpen(false)}
        />
      )}
    </Section>
  );
}

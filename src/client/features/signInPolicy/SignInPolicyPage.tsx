import type { ReactNode } from 'react';

import { Panel } from '@client/ui/display/Panel';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Page } from '@client/ui/pages/Page';

import { useReadSignInPolicyQuery } from './api';
import { PolicyForm } from './PolicyForm';
import { SignEveryoneOut } from './SignEveryoneOut';
import { useText } from './texts';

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

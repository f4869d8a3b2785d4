import type { ReactNode } from 'react';

import { Section } from '@client/ui/display/Section';
import { Callout } from '@client/ui/feedback/Callout';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { Changes } from './Changes';
import { Content } from './Content';
import { ResponseForm } from './ResponseForm';
import { Steps } from './Steps';
import { useText } from './texts';
import { Timeline } from './Timeline';

interface RequestBodyProps {
  request: RequestDetail;
  onDecided?: () => void;
}

/** All of a request below its title, on its own page or beside a list. */
export function RequestBody({ request, onDecided }: RequestBodyProps): ReactNode {
  const t = useText();

  return (
    <>
      {request.isStuck && (
        <Callout tone="warning">{t(request.can.reassign ? 'stuckReassign' : 'stuckWait')}</Callout>
      )}
      <Steps request={request} />
      {request.previous && request.status === 'pending' && (
        <Changes request={request} previous={request.previous} />
      )}
      <Content request={request} />
      <Section heading={t('timeline')}>
        <Timeline entries={request.timeline} />
      </Section>
      <ResponseForm key={request.id} request={request} onDecided={onDecided} />
    </>
  );
}

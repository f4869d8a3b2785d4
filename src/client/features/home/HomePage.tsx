import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { MailWarning } from '@client/features/admin/mail';
import { NewRequestButton } from '@client/features/requests';
import { holds, selectUser } from '@client/features/session';
import { Page } from '@client/ui/Page';

import { Charts } from './Charts';
import { InviteHint } from './InviteHint';
import { RequestGlance } from './RequestGlance';
import { useText } from './texts';

export default function HomePage(): ReactNode {
  const t = useText();
  const user = useSelector(selectUser);
  const canFile = holds(user, ['requests.file']);

  return (
    <Page
      heading={t('heading')}
      subheading={t('welcome', { name: user?.name ?? '' })}
      actions={<NewRequestButton />}
    >
      {holds(user, ['users.manage', 'requests.decide']) && <InviteHint />}
      <MailWarning />
      {holds(user, ['requests.decide']) && (
        <RequestGlance
          heading={t('waiting')}
          view="pending"
          status="pending"
          emptyText={t('nothingWaiting')}
          url="/approvals/pending"
        />
      )}
      <RequestGlance
        heading={t('returned')}
        view="mine"
        status="returned"
        url="/requests?status=returned"
      />
      {canFile && (
        <RequestGlance
          heading={t('open')}
          view="mine"
          status="pending"
          emptyText={t('nothingOpen')}
          url="/requests?status=pending"
        />
      )}
      <Charts />
    </Page>
  );
}

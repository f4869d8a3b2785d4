import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { hasPermission, selectUser, selectSite } from '@client/features/session';
import { Callout } from '@client/ui/feedback/Callout';

import { useText } from './texts';

/** Warns admins if mail is not set up, and everyone if it goes to the demo inbox. */
export default function MailWarning(): ReactNode {
  const t = useText();
  const { canSendMail, mailInboxUrl } = useSelector(selectSite);
  const isAdmin = hasPermission(useSelector(selectUser), ['settings.manage']);

  if (!canSendMail) {
    return isAdmin && <Callout tone="warning">{t('notSetUp')}</Callout>;
  }

  const openInbox = mailInboxUrl && (
    <Button size="small" href={mailInboxUrl} target="_blank">
      {t('openInbox')}
    </Button>
  );

  return (
    openInbox && (
      <Callout tone="info" action={openInbox}>
        {t('goesToInbox')}
      </Callout>
    )
  );
}

import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { Link } from 'react-router-dom';

import { hasPermission, selectUser } from '@client/features/session';
import { Callout } from '@client/ui/feedback/Callout';
import { webhookLimits } from '@contract/webhooks/webhooks';

import { webhooksApi } from './api';
import { useText } from './texts';

/** Tells admins of webhooks that have paused by themselves, also on a site that sends no mail. */
export default function WebhookWarning(): ReactNode {
  const t = useText();
  const isAdmin = hasPermission(useSelector(selectUser), ['settings.manage']);
  const { data } = webhooksApi.useListWebhooksQuery(undefined, { skip: !isAdmin });

  return data?.items
    .filter(({ status }) => status === 'suspended')
    .map(({ id, url }) => (
      <Callout
        key={id}
        tone="warning"
        action={
          <Button size="small" component={Link} to={`/admin/webhooks/${id}`}>
            {t('open')}
          </Button>
        }
      >
        {t('suspendedAbout', { host: new URL(url).host, days: webhookLimits.deliveryDays })}
      </Callout>
    ));
}

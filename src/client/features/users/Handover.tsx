import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { useForm } from '@client/features/outbox';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Panel } from '@client/ui/display/Panel';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Form } from '@client/ui/forms/Form';
import type { Person } from '@contract/users/people';

import { useReadWorkloadQuery } from './api';
import { handoverForm } from './forms';
import { useText } from './texts';

/** Offers to hand over a user's reports and waiting requests. With none, it shows `otherwise`. */
export function Handover({
  userId,
  otherwise,
}: {
  userId: string;
  otherwise?: ReactNode;
}): ReactNode {
  const t = useText();
  const form = useForm(handoverForm(userId));
  const { data: workload, error, refetch } = useReadWorkloadQuery(userId);

  return (
    <>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {form.response && <Callout tone="success">{t('handedOver', form.response)}</Callout>}
      {workload &&
        (workload.reports + workload.requests === 0 ? (
          otherwise
        ) : (
          <Panel sx={{ p: 1.5 }}>
            <Typography sx={{ mb: 1.5 }}>{t('workload', workload)}</Typography>
            <Form {...form}>
              <SubmitButton isBusy={form.isBusy} variant="outlined" color="inherit">
                {t('confirmHandover')}
              </SubmitButton>
            </Form>
          </Panel>
        ))}
    </>
  );
}

export function HandoverDialog({
  user,
  onClose,
}: {
  user: Person;
  onClose: () => void;
}): ReactNode {
  const t = useText();

  return (
    <TitledDialog title={t('handOverFor', { name: user.name })} onClose={onClose}>
      <Handover
        userId={user.id}
        otherwise={<Typography color="textSecondary">{t('noWorkload')}</Typography>}
      />
    </TitledDialog>
  );
}

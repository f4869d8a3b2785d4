import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { personField } from '@client/features/requests';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Panel } from '@client/ui/display/Panel';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';
import type { Person } from '@contract/users/people';

import { useHandOverMutation, useReadWorkloadQuery } from './api';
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
  const form = useUnsavedForm('it has one choice, and no text');
  const { data: workload, error, refetch } = useReadWorkloadQuery(userId);
  const [handOver, outcome] = useHandOverMutation();

  return (
    <>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {outcome.data && <Callout tone="success">{t('handedOver', outcome.data)}</Callout>}
      {workload &&
        (workload.reports + workload.requests === 0 ? (
          otherwise
        ) : (
          <Panel sx={{ p: 1.5 }}>
            <Typography sx={{ mb: 1.5 }}>{t('workload', workload)}</Typography>
            <Form
              state={form}
              fields={[
                personField({
                  name: 'successorId',
                  label: t('successor'),
                  hint: t('successorHint'),
                  required: true,
                }),
              ]}
              error={outcome.error}
              onSubmit={(values) =>
                handOver({ id: userId, successorId: textOf(values.successorId) })
              }
            >
              <SubmitButton isBusy={outcome.isLoading} variant="outlined" color="inherit">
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

import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { reveal } from '@client/api/secrets';
import { useForm } from '@client/features/outbox';
import { selectSite } from '@client/features/session';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Panel } from '@client/ui/display/Panel';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Form } from '@client/ui/forms/Form';
import type { Person } from '@contract/users/people';
import type { ManagedUser } from '@contract/users/users';

import {
  useActOnUserMutation,
  useGetImpactQuery,
  type UserAction,
  useReadWorkloadQuery,
} from './api';
import { handoverForm } from './forms';
import { LinkToCopy } from './LinkToCopy';
import { useText } from './texts';

interface ActionDialogProps {
  action: UserAction;
  user: ManagedUser;
  onClose: () => void;
}

const DESTRUCTIVE_ACTIONS: UserAction[] = ['deactivate', 'endSessions', 'resetSecondFactor'];

/** Confirms an action on a user, and shows the resulting link if there is one. */
export function ActionDialog({ action, user, onClose }: ActionDialogProps): ReactNode {
  const t = useText();
  const [act, { data, isLoading, isSuccess, error }] = useActOnUserMutation();
  const outcome = reveal(data);
  const { strapiUrl } = useSelector(selectSite);
  const { id, name } = user;
  const isClaim = action === 'resetLink' && strapiUrl !== undefined;

  if (outcome?.link) {
    const isReset = action === 'resetLink';

    return (
      <TitledDialog
        title={t(isReset ? 'resetLinkFor' : 'invitationFor', { name })}
        onClose={onClose}
      >
        <LinkToCopy
          purpose={isReset ? 'reset' : 'invitation'}
          user={outcome.user}
          link={outcome.link}
        />
      </TitledDialog>
    );
  }

  return (
    <ConfirmDialog
      question={t(`${action}.question`, { name })}
      explanation={t(isClaim ? 'resetLinkInStrapi' : `${action}.explanation`)}
      action={t(action)}
      color={DESTRUCTIVE_ACTIONS.includes(action) ? 'error' : 'primary'}
      isBusy={isLoading}
      isDone={isSuccess && action !== 'reinvite' && action !== 'resetLink'}
      error={error}
      onConfirm={() => act({ id, action })}
      onClose={onClose}
    >
      {action === 'deactivate' && <StuckWarning userId={id} />}
      {action === 'deactivate' && <Handover userId={id} />}
    </ConfirmDialog>
  );
}

function StuckWarning({ userId }: { userId: string }): ReactNode {
  const t = useText();
  const { data, error, refetch } = useGetImpactQuery(userId);
  const count = data?.stuckRequests ?? 0;

  if (error) {
    return <ErrorCallout error={error} onRetry={refetch} />;
  }

  return count > 0 && <Callout tone="warning">{t('willBeStuck', { count })}</Callout>;
}

/** Offers to hand over a user's reports and waiting requests. With none, it shows `otherwise`. */
function Handover({ userId, otherwise }: { userId: string; otherwise?: ReactNode }): ReactNode {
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

import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { noticeRaised } from '@client/features/loading';
import { selectSite } from '@client/features/session';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import type { ManagedUser } from '@contract/users/users';

import { useGetImpactQuery } from './api';
import { Handover } from './Handover';
import { LinkToCopy } from './LinkToCopy';
import type { UserAction } from './secretCalls';
import { useText } from './texts';
import { useUserCall } from './useUserCall';

interface ActionDialogProps {
  action: UserAction;
  user: ManagedUser;
  onClose: () => void;
}

const DESTRUCTIVE_ACTIONS: UserAction[] = ['deactivate', 'endSessions', 'resetSecondFactor'];

/** Confirms an action on a user, and shows the resulting link if there is one. */
export function ActionDialog({ action, user, onClose }: ActionDialogProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const { act, data, isBusy, error } = useUserCall();
  const { strapiUrl } = useSelector(selectSite);
  const { id, name } = user;
  const isClaim = action === 'resetLink' && strapiUrl !== undefined;

  async function confirm(): Promise<void> {
    const outcome = await act(id, action);

    if (outcome && action !== 'reinvite' && action !== 'resetLink') {
      const count = outcome.stuckRequests ?? 0;
      const done = t(`${action}.done`, { name });

      onClose();
      dispatch(noticeRaised(count > 0 ? `${done} ${t('nowStuck', { count })}` : done));
    }
  }

  if (data?.link) {
    const isReset = action === 'resetLink';

    return (
      <TitledDialog
        title={t(isReset ? 'resetLinkFor' : 'invitationFor', { name })}
        onClose={onClose}
      >
        <LinkToCopy purpose={isReset ? 'reset' : 'invitation'} user={data.user} link={data.link} />
      </TitledDialog>
    );
  }

  return (
    <TitledDialog title={t(`${action}.question`, { name })} onClose={onClose}>
      <Typography color="textSecondary">
        {t(isClaim ? 'resetLinkInStrapi' : `${action}.explanation`)}
      </Typography>
      {action === 'deactivate' && <StuckWarning userId={id} />}
      {action === 'deactivate' && <Handover userId={id} />}
      {error && <ErrorCallout error={error} />}
      <Stack direction="row" spacing={1}>
        <SubmitButton
          color={DESTRUCTIVE_ACTIONS.includes(action) ? 'error' : 'primary'}
          isBusy={isBusy}
          onClick={() => isBusy || confirm()}
        >
          {t(action)}
        </SubmitButton>
        <CancelButton onClick={onClose} />
      </Stack>
    </TitledDialog>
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

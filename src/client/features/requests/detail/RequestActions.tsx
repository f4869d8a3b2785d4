import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { Ban, Copy, Eye, EyeOff, Forward, Pencil, UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSelector } from 'react-redux';
import { Link, useHistory } from 'react-router-dom';

import { useChosenKey } from '@client/features/drafts';
import { useForm } from '@client/features/outbox';
import { hasPermission, selectUser } from '@client/features/session';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { IconAction } from '@client/ui/buttons/IconAction';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Form } from '@client/ui/forms/Form';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { useWatchRequestMutation } from '../api';
import { actionForm, type ActionRoute, requestActions } from './forms';
import { useText } from './texts';

const DIALOGS = ['withdrawal', 'reassignment', 'signers', 'cancellation'] as const;

/** The actions available to the user, other than decisions. */
export function RequestActions({ request }: { request: RequestDetail }): ReactNode {
  const t = useText();
  const history = useHistory();
  const chosenKey = useChosenKey();
  const [dialog, setDialog] = useState(
    DIALOGS.find((each) => chosenKey === `${each}:${request.id}`),
  );
  const user = useSelector(selectUser);
  const [watch, { error }] = useWatchRequestMutation();
  const { id, type, can, status } = request;
  const isWatching = request.watchers.some((watcher) => watcher.id === user?.id);
  const close = (): void => setDialog(undefined);

  return (
    <>
      {can.edit && (
        <Button
          component={Link}
          to={`/requests/${request.id}/edit`}
          startIcon={<Pencil />}
          {...(status === 'returned' && { variant: 'contained', color: 'primary' })}
        >
          {t(status === 'returned' ? 'editAndResubmit' : 'edit')}
        </Button>
      )}
      {can.withdraw && (
        <Button startIcon={<Ban />} onClick={() => setDialog('withdrawal')}>
          {t('withdraw')}
        </Button>
      )}
      {can.reassign && (
        <Button startIcon={<Forward />} onClick={() => setDialog('reassignment')}>
          {t('reassign')}
        </Button>
      )}

      {can.cancel && (
        <Button startIcon={<Ban />} onClick={() => setDialog('cancellation')}>
          {t('cancelRequest')}
        </Button>
      )}
      {can.addSigner && (
        <IconAction icon={UserPlus} label={t('addSigner')} onClick={() => setDialog('signers')} />
      )}
      {hasPermission(user, ['requests.file']) && (
        <IconAction
          icon={Copy}
          label={t('copy')}
          onClick={() => history.push(`/requests/new?type=${type}&copy=${id}`)}
        />
      )}
      {request.author.id !== user?.id && (
        <IconAction
          icon={isWatching ? EyeOff : Eye}
          label={t(isWatching ? 'unwatch' : 'watch')}
          onClick={() => watch({ id, isWatching: !isWatching })}
        />
      )}
      {error && <ErrorCallout error={error} />}
      {dialog && <RequestActionDialog route={dialog} request={request} onClose={close} />}
    </>
  );
}

interface RequestActionDialogProps {
  route: ActionRoute;
  request: RequestDetail;
  onClose: () => void;
}

function RequestActionDialog({ route, request, onClose }: RequestActionDialogProps): ReactNode {
  const t = useText();
  const { title, explanation, person, submit } = requestActions[route];
  const isOverseer = hasPermission(useSelector(selectUser), ['requests.oversee']);
  const awaitsSeveral = request.steps.some(({ missing }) => missing > 1);
  const asksWhom = route === 'reassignment' && isOverseer && awaitsSeveral;
  const form = useForm(
    actionForm(route, request, asksWhom ? request.waitingFor.people : undefined),
    onClose,
  );

  return (
    <TitledDialog title={t(title)} onClose={onClose}>
      {explanation && <Typography color="textSecondary">{t(explanation)}</Typography>}
      <Form {...form}>
        <SubmitButton color={person ? 'primary' : 'error'} isBusy={form.isBusy}>
          {t(submit)}
        </SubmitButton>
        {route === 'cancellation' ? (
          <Button onClick={onClose}>{t('keepRequest')}</Button>
        ) : (
          <CancelButton onClick={onClose} />
        )}
      </Form>
    </TitledDialog>
  );
}

import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { useForm } from '@client/features/outbox';
import { hasPermission, selectUser } from '@client/features/session';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Form } from '@client/ui/forms/Form';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { actionForm, type ActionRoute, requestActions } from './forms';
import { useText } from './texts';

interface RequestActionDialogProps {
  route: ActionRoute;
  request: RequestDetail;
  onClose: () => void;
}

export function RequestActionDialog({ route, request, onClose }: RequestActionDialogProps): ReactNode {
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

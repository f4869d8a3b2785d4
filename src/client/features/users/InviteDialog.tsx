import type { ReactNode } from 'react';

import { useForm } from '@client/features/outbox';
import { useRoleOptions } from '@client/features/roles';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Form } from '@client/ui/forms/Form';

import { inviteForm } from './forms';
import { LinkToCopy } from './LinkToCopy';
import { useText } from './texts';

export function InviteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useText();
  const form = useForm(inviteForm(useRoleOptions('grantable')));
  const sent = form.response;

  return (
    <TitledDialog
      title={sent ? t('invitationFor', { name: sent.user.name }) : t('invite')}
      onClose={onClose}
    >
      {sent?.link ? (
        <LinkToCopy purpose="invitation" user={sent.user} link={sent.link} />
      ) : (
        <Form {...form}>
          <SubmitButton isBusy={form.isBusy}>{t('sendInvitation')}</SubmitButton>
          <CancelButton onClick={onClose} />
        </Form>
      )}
    </TitledDialog>
  );
}

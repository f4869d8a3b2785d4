import type { ReactNode } from 'react';

import { useDraft } from '@client/features/drafts';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import type { FormValues } from '@contract/forms';

import { LinkToCopy } from './LinkToCopy';
import { useText } from './texts';
import { useUserCall } from './useUserCall';
import { useUserFields } from './useUserFields';

export function InviteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useText();
  const fields = useUserFields();
  const { invite, data, isBusy, error } = useUserCall();
  const mayGrantRequester = fields.role.options?.some(({ value }) => value === 'requester');

  const draft = useDraft('invitation', {
    title: t('invite'),
    values: { role: mayGrantRequester ? 'requester' : '' },
  });

  async function submit({ name, email, role }: FormValues): Promise<boolean> {
    return Boolean(await invite({ name: textOf(name), email: textOf(email), role: textOf(role) }));
  }

  return (
    <TitledDialog
      title={data ? t('invitationFor', { name: data.user.name }) : t('invite')}
      onClose={onClose}
    >
      {data?.link ? (
        <LinkToCopy purpose="invitation" user={data.user} link={data.link} />
      ) : (
        <Form
          state={draft}
          fields={[fields.name, fields.email, fields.role]}
          error={error}
          onSubmit={submit}
        >
          <SubmitButton isBusy={isBusy}>{t('sendInvitation')}</SubmitButton>
          <CancelButton onClick={onClose} />
        </Form>
      )}
    </TitledDialog>
  );
}

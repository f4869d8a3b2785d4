import type { ReactNode } from 'react';

import { CancelButton } from '@client/ui/CancelButton';
import { textOf } from '@client/ui/forms/fields';
import { LocalForm } from '@client/ui/forms/LocalForm';
import { SubmitButton } from '@client/ui/forms/SubmitButton';
import { TitledDialog } from '@client/ui/TitledDialog';
import type { FormValues } from '@contract/forms';

import { LinkToCopy } from './LinkToCopy';
import { useText } from './texts';
import { useUserCall } from './useUserCall';
import { useUserFields } from './useUserFields';

export function InviteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useText();
  const fields = useUserFields();
  const { invite, data, isBusy, failure } = useUserCall();
  const mayGrantRequester = fields.role.options?.some(({ value }) => value === 'requester');

  function submit({ name, email, role }: FormValues): void {
    void invite({ name: textOf(name), email: textOf(email), role: textOf(role) });
  }

  return (
    <TitledDialog
      title={data ? t('invitationFor', { name: data.user.name }) : t('invite')}
      onClose={onClose}
    >
      {data?.link ? (
        <LinkToCopy purpose="invitation" user={data.user} link={data.link} />
      ) : (
        <LocalForm
          fields={[fields.name, fields.email, fields.role]}
          initialValues={{ role: mayGrantRequester ? 'requester' : '' }}
          failure={failure}
          onSubmit={submit}
        >
          <SubmitButton isBusy={isBusy}>{t('sendInvitation')}</SubmitButton>
          <CancelButton onClick={onClose} />
        </LocalForm>
      )}
    </TitledDialog>
  );
}

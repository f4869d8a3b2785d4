import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { useChosenKey, useDraft } from '@client/features/drafts';
import { selectSite } from '@client/features/session';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { textOf } from '@client/ui/forms/fields';
import type { FormValues } from '@contract/forms';

import { useRequestAddressMutation } from '../api';
import { Row } from '../Rows';
import { useText } from '../texts';

const DRAFT_KEY = 'account-address';

export function AddressRow({ email }: { email: string }): ReactNode {
  const t = useText();
  const { canSendMail, strapiUrl } = useSelector(selectSite);
  const canChange = canSendMail && !strapiUrl;
  const [isOpen, setIsOpen] = useState(useChosenKey() === DRAFT_KEY);
  const [awaited, setAwaited] = useState<string>();

  const detail = (
    <>
      {email}
      {!canChange && <div>{t(strapiUrl ? 'addressInStrapi' : 'addressNeedsMail')}</div>}
      <div aria-live="polite">
        {awaited && awaited !== email && t('addressAwaited', { email: awaited })}
      </div>
    </>
  );

  return (
    <Row title={t('email')} detail={detail}>
      {canChange && <Button onClick={() => setIsOpen(true)}>{t('changeAddress')}</Button>}
      {isOpen && <AddressDialog onSent={setAwaited} onClose={() => setIsOpen(false)} />}
    </Row>
  );
}

function AddressDialog({
  onSent,
  onClose,
}: {
  onSent: (address: string) => void;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const draft = useDraft(DRAFT_KEY, { title: t('changeAddress') });
  const [requestAddress, { isLoading, error }] = useRequestAddressMutation();

  async function submit(values: FormValues): Promise<boolean> {
    const address = textOf(values.email).trim().toLowerCase();
    const result = await requestAddress(address);

    if (!result.error) {
      onSent(address);
      onClose();
    }

    return !result.error;
  }

  return (
    <FormDialog
      title={t('changeAddress')}
      explanation={t('changeAddressAbout')}
      action={t('sendLink')}
      fields={[
        { name: 'email', kind: 'email', label: t('newAddress'), required: true, autoFocus: true },
      ]}
      state={draft}
      isBusy={isLoading}
      error={error}
      onSubmit={submit}
      onClose={onClose}
    />
  );
}

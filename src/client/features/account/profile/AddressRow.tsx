import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { useChosenKey } from '@client/features/drafts';
import { useForm } from '@client/features/outbox';
import { selectSite } from '@client/features/session';
import { FormDialog } from '@client/ui/dialogs/FormDialog';

import { addressForm } from '../forms';
import { Row } from '../Rows';
import { useText } from '../texts';

export function AddressRow({ email }: { email: string }): ReactNode {
  const t = useText();
  const { canSendMail, strapiUrl } = useSelector(selectSite);
  const canChange = canSendMail && !strapiUrl;
  const [isOpen, setIsOpen] = useState(useChosenKey() === addressForm().key);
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
  const form = useForm(addressForm(), (address) => {
    onSent(address);
    onClose();
  });

  return (
    <FormDialog
      {...form}
      title={t('changeAddress')}
      explanation={t('changeAddressAbout')}
      action={t('sendLink')}
      onClose={onClose}
    />
  );
}

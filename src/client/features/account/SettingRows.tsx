import Button from '@mui/material/Button';
import { useColorScheme } from '@mui/material/styles';
import { Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { useChosenKey } from '@client/features/drafts';
import { Panels } from '@client/features/loading';
import { OutboxDialog, useForm } from '@client/features/outbox';
import { selectSite } from '@client/features/session';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { Section } from '@client/ui/display/Section';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { useLanguage } from '@client/ui/texts/language';
import type { User } from '@contract/auth/session';
import { mailChoices } from '@contract/notifications/inbox';
import { languageInfo, languages } from '@locales/languages';

import { useChooseMailMutation, useReadMailChoiceQuery } from './api';
import { addressForm, nameForm, passwordForm } from './forms';
import { languageChosen } from './preferences/languageSaga';
import { LoadedRows, Row } from './Rows';
import { useText } from './texts';

const themes = ['system', 'light', 'dark'] as const;

export function NameRow({ name }: { name: string }): ReactNode {
  const t = useText();
  const form = nameForm(name);
  const [isOpen, setIsOpen] = useState(useChosenKey() === form.key);

  return (
    <Row title={t('yourName')} detail={name}>
      <Button onClick={() => setIsOpen(true)}>{t('changeName')}</Button>
      {isOpen && <OutboxDialog form={form} action={t('save')} onClose={() => setIsOpen(false)} />}
    </Row>
  );
}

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

export function PreferenceRows(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const current = useLanguage();
  const { mode, setMode } = useColorScheme();

  return (
    <>
      <Row title={t('language')} detail={t('languageAbout')}>
        {languages.map((language) => (
          <Button
            key={language}
            lang={languageInfo(language).tag}
            aria-pressed={language === current}
            startIcon={language === current && <Check />}
            onClick={() => dispatch(languageChosen(language))}
          >
            {languageInfo(language).name}
          </Button>
        ))}
      </Row>
      <Row title={t('theme')} detail={t('themeAbout')}>
        {themes.map((theme) => (
          <Button
            key={theme}
            aria-pressed={theme === mode}
            startIcon={theme === mode && <Check />}
            onClick={() => setMode(theme)}
          >
            {t(theme)}
          </Button>
        ))}
      </Row>
    </>
  );
}

export function RequestRows(): ReactNode {
  const t = useText();
  const preference = useReadMailChoiceQuery();
  const [chooseMail, { error }] = useChooseMailMutation();

  return (
    <Section heading={t('approvals')}>
      {error && <ErrorCallout error={error} />}
      <LoadedRows query={preference}>
        {({ mail }) => (
          <>
            <Row title={t('mailChoice')} detail={t('mailChoiceAbout')}>
              {mailChoices.map((choice) => (
                <Button
                  key={choice}
                  aria-pressed={choice === mail}
                  startIcon={choice === mail && <Check />}
                  onClick={() => chooseMail(choice)}
                >
                  {t(choice)}
                </Button>
              ))}
            </Row>
            <Panels slot="approvalSettings" props={{}} />
          </>
        )}
      </LoadedRows>
    </Section>
  );
}

export function PasswordRow({
  user,
  hasPassword,
}: {
  user: User;
  hasPassword: boolean;
}): ReactNode {
  const t = useText();
  const { strapiUrl } = useSelector(selectSite);
  const [isOpen, setIsOpen] = useState(false);
  const form = passwordForm(user, { hasPassword, isInStrapi: Boolean(strapiUrl) });
  const about = strapiUrl ? 'passwordInStrapi' : 'passwordAbout';

  return (
    <Row title={t('password')} detail={t(hasPassword ? about : 'noPassword')}>
      <Button onClick={() => setIsOpen(true)}>{form.title}</Button>
      {isOpen && <OutboxDialog form={form} action={t('save')} onClose={() => setIsOpen(false)} />}
    </Row>
  );
}

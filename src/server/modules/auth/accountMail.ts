import english from '@locales/en/server/accountMail';
import { defineServerTexts } from '@locales/serverTexts';
import type { Template } from '@server/platform/mail/Email';

const textsIn = defineServerTexts('server/accountMail', english);

type Kind =
  | 'invitation'
  | 'registration'
  | 'alreadyRegistered'
  | 'resetLink'
  | 'passwordReset'
  | 'confirmAddress';

/** `path` is where the mail's link leads. */
export function accountMail(
  kind: Kind,
  path: string,
  params?: { name: string; count: number },
): Template {
  return (language) => {
    const t = textsIn(language);

    return {
      subject: t(`${kind}.subject`),
      lead: t(`${kind}.lead`, params),
      action: { label: t(`${kind}.action`), path },
    };
  };
}

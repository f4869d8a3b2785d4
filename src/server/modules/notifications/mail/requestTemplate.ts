import english from '@locales/en/server/requestMail';
import type { Language } from '@locales/languages';
import { defineServerTexts } from '@locales/serverTexts';
import type { Template } from '@server/platform/mail/Email';

/** Why the mail is sent. `passed` is an approval that further steps follow. */
export type MailReason =
  | 'waiting'
  | 'resubmitted'
  | 'reassigned'
  | 'stuck'
  | 'passed'
  | 'approved'
  | 'rejected'
  | 'returned';

export interface RequestMailData {
  id: string;
  number: number;
  title: string;
  amount: string | null;
  currency: string;
  authorName: string;
  actorName: string;
  comment?: string;
}

const textsIn = defineServerTexts('server/requestMail', english);

export function requestTemplate(reason: MailReason, data: RequestMailData): Template {
  const { id, number, title, amount, currency, authorName, actorName, comment } = data;
  const request = `#${number} ${title}`;

  return (language) => {
    const t = textsIn(language);
    const amounts = amount === null ? [] : [formatMoney(amount, currency, language)];

    return {
      subject: t(`${reason}.subject`, { request }),
      lead: t(`${reason}.lead`, { authorName, actorName }),
      facts: [
        [t('request'), request],
        ...amounts.map((money): [string, string] => [t('amount'), money]),
        [t('author'), authorName],
      ],
      quote: comment?.trim() || undefined,
      action: { label: t('open'), path: `/requests/${id}` },
    };
  };
}

/** Exact: the decimal string never becomes a float. */
function formatMoney(amount: string, currency: string, language: Language): string {
  const format = new Intl.NumberFormat(language, {
    minimumFractionDigits: amount.split('.')[1]?.length ?? 0,
  });

  return `${format.format(amount as Intl.StringNumericLiteral)} ${currency}`;
}

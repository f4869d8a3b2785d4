import type { InboxItem, NotificationReason } from '@contract/notifications/inbox';
import { numberOf } from '@contract/requests/requests';
import { isolate } from '@locales/bidi';
import english from '@locales/en/server/requestMail';
import { formatDecimal } from '@locales/formatDecimal';
import type { Language } from '@locales/languages';
import { defineServerTexts } from '@locales/serverTexts';
import type { Template } from '@server/platform/mail/Email';

export interface RequestMailData {
  id: string;
  number: number;
  reference?: string | null;
  title: string;
  amount: string | null;
  currency: string;
  authorName: string;
  actorName: string;
  comment?: string;
  /** The recipient only watches the request, so it is not "your request". */
  isWatched?: boolean;
  /** A copy of the hash outside the database reveals a rewritten history. */
  chainHead?: string;
}

const textsIn = defineServerTexts('server/requestMail', english);

export function requestTemplate(reason: NotificationReason, data: RequestMailData): Template {
  const { id, title, amount, currency, authorName, actorName, comment } = data;
  const request = `${numberOf(data)} ${isolate(title)}`;

  return (language) => {
    const t = textsIn(language);
    const amounts = amount === null ? [] : [formatMoney(amount, currency, language)];

    return {
      subject: t(`${reason}.subject`, { request }),
      lead: t(data.isWatched && isDecision(reason) ? `${reason}.watched` : `${reason}.lead`, {
        authorName,
        actorName,
      }),
      facts: [
        [t('request'), request],
        ...amounts.map((money): [string, string] => [t('amount'), money]),
        [t('author'), authorName],
      ],
      quote: comment?.trim() || undefined,
      action: { label: t('open'), path: `/requests/${id}` },
      footnote:
        data.chainHead && (isDecision(reason) || reason === 'cancelled')
          ? t('chainHead', { hash: data.chainHead })
          : undefined,
    };
  };
}

function isDecision(
  reason: NotificationReason,
): reason is 'passed' | 'approved' | 'rejected' | 'returned' {
  return ['passed', 'approved', 'rejected', 'returned'].includes(reason);
}

/** One line for each notification. */
export function digestTemplate(items: InboxItem[], count: number): Template {
  return (language) => {
    const t = textsIn(language);

    return {
      subject: t('digestSubject', { count }),
      lead: t('digestLead'),
      facts: items.map(({ reason, request }) => [
        numberOf(request),
        t(`${reason}.subject`, { request: request.title }),
      ]),
      action: { label: t('openInbox'), path: '/notifications' },
    };
  };
}

function formatMoney(amount: string, currency: string, language: Language): string {
  return `${formatDecimal(amount, language)} ${currency}`;
}

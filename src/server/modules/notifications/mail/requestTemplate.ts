import type { Language } from '@contract/languages';
import type { Email, Template } from '@server/platform/mail/Email';

/** Why someone is written to. `passed` is an approval that further steps follow. */
export type Occasion =
  | 'waiting'
  | 'resubmitted'
  | 'reassigned'
  | 'stuck'
  | 'passed'
  | 'approved'
  | 'rejected'
  | 'returned';

export interface RequestNews {
  id: string;
  number: number;
  title: string;
  amount: string | null;
  currency: string;
  authorName: string;
  actorName: string;
  comment?: string;
}

interface Wording {
  occasions: Record<Occasion, { subject: string; lead: (news: RequestNews) => string }>;
  subject: (occasion: string, request: string) => string;
  request: string;
  amount: string;
  author: string;
  open: string;
}

const english: Wording = {
  occasions: {
    waiting: {
      subject: 'To decide',
      lead: ({ authorName }) => `A request from ${authorName} is waiting for your decision.`,
    },
    resubmitted: {
      subject: 'To decide again',
      lead: ({ authorName }) => `${authorName} has changed this request and submitted it again.`,
    },
    reassigned: {
      subject: 'Handed to you',
      lead: ({ actorName }) => `${actorName} has handed this request to you to decide.`,
    },
    stuck: {
      subject: 'Stuck',
      lead: () => 'Nobody whom its step names can decide this request. Decide or reassign it.',
    },
    passed: {
      subject: 'One step approved',
      lead: ({ actorName }) => `${actorName} has approved a step. Your request is now at the next.`,
    },
    approved: {
      subject: 'Approved',
      lead: ({ actorName }) => `${actorName} has approved your request.`,
    },
    rejected: {
      subject: 'Rejected',
      lead: ({ actorName }) => `${actorName} has rejected your request.`,
    },
    returned: {
      subject: 'Returned for changes',
      lead: ({ actorName }) => `${actorName} has returned your request. Edit and resubmit it.`,
    },
  },
  subject: (occasion, request) => `${occasion}: ${request}`,
  request: 'Request',
  amount: 'Amount',
  author: 'Filed by',
  open: 'Open the request',
};

const chinese: Wording = {
  occasions: {
    waiting: {
      subject: '待审批',
      lead: ({ authorName }) => `${authorName} 的申请正在等待你审批。`,
    },
    resubmitted: {
      subject: '待重新审批',
      lead: ({ authorName }) => `${authorName} 修改并重新提交了此申请。`,
    },
    reassigned: {
      subject: '已转交给你',
      lead: ({ actorName }) => `${actorName} 将此申请转交给你审批。`,
    },
    stuck: {
      subject: '无人可审批',
      lead: () => '当前步骤指定的人都无法审批此申请。请你审批或转交给他人。',
    },
    passed: {
      subject: '已通过一个步骤',
      lead: ({ actorName }) => `${actorName} 批准了一个步骤，你的申请已进入下一步。`,
    },
    approved: { subject: '已批准', lead: ({ actorName }) => `${actorName} 批准了你的申请。` },
    rejected: { subject: '已拒绝', lead: ({ actorName }) => `${actorName} 拒绝了你的申请。` },
    returned: {
      subject: '已退回修改',
      lead: ({ actorName }) => `${actorName} 退回了你的申请。请修改后重新提交。`,
    },
  },
  subject: (occasion, request) => `${occasion}：${request}`,
  request: '申请',
  amount: '金额',
  author: '申请人',
  open: '打开申请',
};

export function requestTemplate(occasion: Occasion, news: RequestNews): Template {
  return { en: write(english, 'en', occasion, news), zh: write(chinese, 'zh', occasion, news) };
}

function write(wording: Wording, language: Language, occasion: Occasion, news: RequestNews): Email {
  const { subject, lead } = wording.occasions[occasion];
  const request = `#${news.number} ${news.title}`;
  const amounts = news.amount === null ? [] : [formatMoney(news.amount, news.currency, language)];

  return {
    subject: wording.subject(subject, request),
    lead: lead(news),
    facts: [
      [wording.request, request],
      ...amounts.map((amount): [string, string] => [wording.amount, amount]),
      [wording.author, news.authorName],
    ],
    quote: news.comment?.trim() || undefined,
    action: { label: wording.open, path: `/requests/${news.id}` },
  };
}

/** Exact: the decimal string never becomes a float. */
function formatMoney(amount: string, currency: string, language: Language): string {
  const format = new Intl.NumberFormat(language, {
    minimumFractionDigits: amount.split('.')[1]?.length ?? 0,
  });

  return `${format.format(amount as Intl.StringNumericLiteral)} ${currency}`;
}

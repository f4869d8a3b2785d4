import type { Language } from '@contract/languages';
import { queueMail } from '@server/platform/mail/queueMail';
import type { Transaction } from '@server/platform/transaction';

const subjects = {
  passwordChanged: {
    en: 'Your Countersign password was changed',
    zh: '你的 Countersign 密码已修改',
  },
  addressChanged: {
    en: 'Your Countersign address was changed',
    zh: '你的 Countersign 邮箱已修改',
  },
  secondFactorEnabled: {
    en: 'A second factor was set up for your Countersign account',
    zh: '你的 Countersign 账户已设置两步验证',
  },
  secondFactorRemoved: {
    en: 'The second factor of your Countersign account was removed',
    zh: '你的 Countersign 账户的两步验证已移除',
  },
  recoveryCodesRenewed: {
    en: 'Your Countersign account has new recovery codes',
    zh: '你的 Countersign 账户已生成新的恢复码',
  },
  recoveryCodeUsed: {
    en: 'A recovery code was used to sign in to your Countersign account',
    zh: '有人用恢复码登录了你的 Countersign 账户',
  },
  identityLinked: {
    en: 'A new way to sign in was linked to your Countersign account',
    zh: '你的 Countersign 账户关联了新的登录方式',
  },
  tokenCreated: {
    en: 'An API token was created for your Countersign account',
    zh: '你的 Countersign 账户创建了新的 API 令牌',
  },
} satisfies Record<string, Record<Language, string>>;

/** Tells a user of a change to how their account is reached. `quote` is its new address or name. */
export async function mailSecurityNotice(
  tx: Transaction,
  userId: string,
  event: keyof typeof subjects,
  quote?: string,
): Promise<void> {
  const recipient = await tx.db
    .selectFrom('users')
    .select(['email', 'language'])
    .where('id', '=', userId)
    .executeTakeFirstOrThrow();

  await queueMail(tx, recipient, {
    en: {
      subject: subjects[event].en,
      lead: `${subjects[event].en}. If you did not expect this, tell an admin at once.`,
      quote,
      action: { label: 'Review your account', path: '/account' },
    },
    zh: {
      subject: subjects[event].zh,
      lead: `${subjects[event].zh}。如果这不在你的意料之中，请立即联系管理员。`,
      quote,
      action: { label: '查看账户', path: '/account' },
    },
  });
}

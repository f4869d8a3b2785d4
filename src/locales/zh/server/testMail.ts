import type english from '@locales/en/server/testMail';
import type { Translation } from '@locales/translate';

export default {
  subject: '来自 Countersign 的测试邮件',
  lead: '邮件可以正常发送。请确认下面的链接能打开你的控制台。',
  action: '打开 Countersign',
} satisfies Translation<typeof english>;

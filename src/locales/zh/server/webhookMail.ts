import type english from '@locales/en/server/webhookMail';
import type { Translation } from '@locales/translate';

export default {
  subject: '发往 {{host}} 的 Webhook 已暂停',
  lead: '{{host}} 已不再接收推送。事件会保留 {{days}} 天，恢复此 Webhook 后即会发送。',
  action: '打开 Webhook',
} satisfies Translation<typeof english>;

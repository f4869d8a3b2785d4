import type english from '@locales/en/console/admin/mail';
import type { Translation } from '@locales/translate';

export default {
  heading: '邮件',
  isSetUp: '已设置 SMTP 服务器。邮件在被该服务器接收之前会保留在这里。',
  notSetUp: '目前不会发送邮件，因此申请需要处理时没有人会收到通知。请设置 SMTP_URL 并重启服务器。',
  goesToInbox: '邮件会发到测试收件箱，而不会发给真实的收件人。',
  openInbox: '打开收件箱',
  sendTest: '发送测试邮件',
  queued: '发给 {{to}} 的邮件已加入队列。',
  empty: '没有待发送的邮件',
  emptyHint: '延迟或被拒收的邮件会连同原因显示在这里。',
  unsent: '未发送的邮件',
  subject: '主题',
  to: '收件人',
  written: '创建时间',
  status: '状态',
  action: '操作',
  waiting: '等待中',
  failed: '被拒收',
  retry: '立即重试',
  lastError_other: '已尝试 {{count, number}} 次：{{error}}',
  retryAll: '全部重试',
  outage:
    '由于 SMTP 服务器或发件人的问题，所有邮件都在等待：{{reason}}。下次尝试时间：{{instant}}。',
} satisfies Translation<typeof english>;

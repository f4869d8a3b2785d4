import type english from '@locales/en/console/requests/decisions';
import type { Translation } from '@locales/translate';

export default {
  approveDone: '你已批准申请 #{{number}}。',
  rejectDone: '你已拒绝申请 #{{number}}。',
  returnDone: '你已退回申请 #{{number}}。',
  failed: '你对 {{number}}“{{title}}”的审批未能保存。',
  unconfirmed: '你对 {{number}}“{{title}}”的审批可能未保存。',
  notSigned: '需要用你的通行密钥签名。',
  open: '打开 {{number}}',
  dismiss: '关闭',
} satisfies Translation<typeof english>;

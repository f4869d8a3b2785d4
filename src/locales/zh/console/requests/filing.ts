import type english from '@locales/en/console/requests/filing';
import type { Translation } from '@locales/translate';

export default {
  newRequest: '新建申请',
  types: '申请类型',
  unknownType: '没有这种申请类型，请在上方选择。',
  noTypes: '目前没有可用的申请类型，请联系管理员。',
  archivedType: '此申请类型已归档，不能再提交。',
  submit: '提交申请',
  waitingForAttachments: '附件上传完成后将自动提交。',
  keepEditing: '继续编辑',
  filed: '申请 #{{number}} 已提交。',
  notFiled: '“{{title}}”未能提交，草稿仍然保留。',
  editRequest: '修改申请 #{{number}}',
  backToRequest: '返回申请',
  returnedBy: '{{name}} 退回了申请',
  startsAgain: '重新提交后，审批将从第一步重新开始。',
  notEditable: '你现在不能修改此申请。',
  resubmit: '重新提交',
  resubmitted: '申请 #{{number}} 已重新提交。',
  copyOf: '{{number}} 的副本',
  copied: '这是 {{number}} 的副本，不含附件。',
  barredType: '你无权提交此类型的申请。',
} satisfies Translation<typeof english>;

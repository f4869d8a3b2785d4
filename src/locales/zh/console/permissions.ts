import type english from '@locales/en/console/permissions';
import type { Translation } from '@locales/translate';

export default {
  'requests.file': '提交申请',
  'requests.file.hint': '提交和修改自己的申请。',
  'requests.decide': '审批申请',
  'requests.decide.hint': '处理指定了本人或其角色的步骤。',
  'requests.oversee': '监管申请',
  'requests.oversee.hint': '查看所有申请，并可转交审批步骤。',
  'files.upload': '上传文件',
  'files.upload.hint': '使用文件库并添加附件。',
  'types.manage': '管理申请类型',
  'types.manage.hint': '设置字段和审批步骤。',
  'users.manage': '管理用户',
  'users.manage.hint': '仅限权限不超过自己的用户。',
  'roles.manage': '管理角色',
  'roles.manage.hint': '仅限自己拥有的权限。',
  'audit.read': '查看审计日志',
  'audit.read.hint': '所有人的全部操作记录。',
  'settings.manage': '管理设置',
  'settings.manage.hint': '登录方式、邮件、Webhook、工作日历和运行状态。',
} satisfies Translation<typeof english>;

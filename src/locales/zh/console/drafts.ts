import type english from '@locales/en/console/drafts';
import type { Translation } from '@locales/translate';

export default {
  attachments: '附件',
  tooMany: '一份申请最多可有 {{limit}} 个附件。请移除 {{surplus}} 个，或打包成 zip 文件。',
  remove: '移除 {{name}}',
  saved: '草稿已保存在本设备',
  notSaved: '此浏览器未能保存草稿。提交之前请不要关闭标签页。',
  openOther_other: '打开另一份草稿（另有 {{count}} 份）',
  discard: '丢弃草稿',
  discardQuestion: '丢弃此草稿？',
  discardExplanation: '在此填写的内容将被清除。已上传的文件仍保留在你的文件中。',
} satisfies Translation<typeof english>;

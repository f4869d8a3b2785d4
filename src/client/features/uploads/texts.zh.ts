import type { Translation } from '@client/ui/texts/defineTexts';

import type { english } from './texts';

export const chinese: Translation<typeof english> = {
  addFiles: '添加文件',
  addFolder: '添加文件夹',
  dropHint: '也可拖放或粘贴到这里',
  dropNow: '松开即可上传',
  nothingDropped: '其中没有文件。',
  unreadableDropped: '无法读取“{{name}}”，已跳过。',
  queued: '排队中',
  progress: '{{sent}} / {{size}}',
  pace: '{{speed}}/秒，还需 {{time}}',
  finishing: '即将完成…',
  offline: '网络已断开，恢复后将自动继续。',
  server: '服务器没有响应，正在重试…',
  paused: '已暂停',
  interrupted: '未完成。重新选择同一文件即可继续。',
  pause: '暂停 {{name}}',
  resume: '继续 {{name}}',
  pickAgain: '重新选择 {{name}}',
  cancel: '取消 {{name}}',
  retry: '重试 {{name}}',
  pauseAll: '全部暂停',
  resumeAll: '全部继续',
  retryAll: '全部重试',
  cancelAll: '全部取消',
  uploads: '上传',
  uploading: '正在上传 {{count, number}} 个文件',
  unfinished: '{{count, number}} 个上传未完成',
  failedCount: '{{count, number}} 个失败',
  more: '还有 {{count, number}} 个',
};

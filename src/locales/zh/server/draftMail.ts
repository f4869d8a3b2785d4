import type english from '@locales/en/server/draftMail';
import type { Translation } from '@locales/translate';

export default {
  subject_other: '你有 {{count}} 份草稿即将过期',
  lead: '{{days}} 天内未修改或保留的草稿将被删除。',
  action: '打开草稿',
} satisfies Translation<typeof english>;

import type english from '@locales/en/server/importColumns';
import type { Translation } from '@locales/translate';

export default {
  email: '邮箱, 邮箱地址, 电子邮箱, 电子邮件',
  name: '姓名',
  firstName: '',
  lastName: '',
  role: '角色',
} satisfies Translation<typeof english>;

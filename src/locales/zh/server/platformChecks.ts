import type english from '@locales/en/server/platformChecks';
import type { Translation } from '@locales/translate';

export default {
  error: '检查出错：{{reason}}',
  readOnly: 'PostgreSQL 处于只读状态；请将 DATABASE_URL 指向主库。',
  noData: '{{setting}} 中还没有数据，首次启动时会自动创建。',
  weakTls: 'DATABASE_URL 中的 sslmode 未完整校验服务器证书；请使用 sslmode=verify-full。',
  postgresWorks: 'PostgreSQL 可以正常读写。',
  sqliteWorks: 'SQLite 可以正常读写。',
  bucketWorks: '存储桶可以正常读写和分段上传。',
  folderWorks: 'DATA_DIR 可以正常读写。',
  fileChanged: '读回的文件与写入的不一致；请检查本服务器与存储之间的中间环节。',
  noMail: '当前不发送邮件；如需发送，请设置 SMTP_URL。',
  smtpFails: '{{reason}}；请检查 SMTP_URL。',
  smtpOAuthFails: '{{reason}}；请检查 SMTP_URL 和 SMTP_OAUTH 相关设置。',
  lastMailFailed:
    '可以登录 SMTP 服务器，但上一封邮件发送失败：{{reason}}；请检查 MAIL_FROM，然后全部重试。',
  smtpWorks: '可以登录 SMTP 服务器。',
  localOnly: '未设置 PUBLIC_URL，链接只能在本机打开。',
  noPublicUrl: '邮件中的链接将无法打开；请将 PUBLIC_URL 设为大家访问的地址。',
  noResponse: '从本机访问 {{url}} 没有响应；请启动服务器，或检查 PUBLIC_URL 及其证书。',
  otherServer: '{{url}} 返回 {{status}}，且响应方不是 Countersign；请检查 PUBLIC_URL 和代理。',
  untrustedProxy: '经过代理后，所有人的来源都会显示为代理的地址；请设置 TRUST_PROXY。',
  addressWorks: '{{url}} 可以访问到 Countersign。',
  littleSpace:
    'DATA_DIR 剩余 {{free}} GiB，放不下最大允许的文件；请腾出空间，或调低 MAX_UPLOAD_BYTES。',
  enoughSpace: 'DATA_DIR 剩余 {{free}} GiB。',
  database: '数据库',
  clockOff: '与 {{peer}} 的时钟相差 {{seconds}} 秒；请在两端都开启 NTP。',
  clockAgrees: '与 {{peers}} 的时钟一致。',
  noOtherClock: '没有其他机器可供比对。',
} satisfies Translation<typeof english>;

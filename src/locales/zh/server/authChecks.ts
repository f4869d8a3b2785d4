import type english from '@locales/en/server/authChecks';
import type { Translation } from '@locales/translate';

export default {
  noProvider: '没有启用任何登录服务。',
  providersUnknown: '登录服务列表保存在数据库中，目前无法读取。',
  providerProblems: '{{problems}}。请前往“管理”中的“登录服务”。',
  providersWork: '{{names}}：客户端 ID 和密钥有效。',
  'provider.wrongClient': '{{name}} 拒绝了客户端 ID 或密钥',
  'provider.unreachable': '无法连接 {{name}}',
  'provider.insecure': '{{name}} 给出的地址不是 https',
  'provider.wrongIssuer': '{{name}} 给出了另一个签发方',
  'provider.noDiscovery': '{{name}} 的签发方地址下没有发现文档',
  'provider.unclear': '{{name}} 的响应无法说明问题，请尝试登录',
  noStrapi: '账户保存在本系统中。',
  strapiWorks: '{{url}} 的响应来自 Strapi。',
  notStrapi: '{{url}} 的响应不是来自 Strapi；请检查 STRAPI_URL 及其前面的代理。',
} satisfies Translation<typeof english>;

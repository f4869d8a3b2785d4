import type english from '@locales/en/shared/importErrors';
import type { Translation } from '@locales/translate';

export default {
  empty_file: '文件是空的。',
  unreadable_workbook: '无法读取此工作簿。请另存为不带密码的 .xlsx 或 CSV。',
  several_sheets: '工作表 {{sheets}} 都包含用户列表。请只保留一个。',
  unknown_encoding: '无法确定此行的编码。请指定编码，或将文件另存为 CSV UTF-8。',
  broken_encoding:
    '此行不是有效的 {{encoding}}。请重新输入其中的特殊字符，或将文件另存为 CSV UTF-8。',
  broken_quotes: '此行或其后有未闭合的引号。',
  no_header: '找不到表头。必须有一行写明“邮箱”和“姓名”列，“角色”列可选。',
  no_name_column: '表头中没有“姓名”列。',
  repeated_column: '“{{first}}”和“{{second}}”两列含义相同。请删除一列。',
  no_rows: '表头下面没有用户。',
  extra_cells: '此行的单元格比表头多。含分隔符的值请加上引号。',
  missing_email: '缺少邮箱地址。',
  bad_email: '“{{value}}”不是邮箱地址。',
  missing_name: '缺少姓名。',
  bad_name: '姓名超过 {{limit}} 个字符，或含有控制字符、乱码。',
  unknown_role: '没有“{{value}}”这个角色。现有角色：{{roles}}。',
  role_not_grantable: '角色“{{value}}”拥有你没有的权限，因此你不能授予。',
  conflicting_rows: '{{email}} 也出现在第 {{other}} 行，但姓名或角色不同。',
} satisfies Translation<typeof english>;

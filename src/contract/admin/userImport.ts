import * as z from 'zod/mini';

/** What a caller may name when a file's encoding cannot be told from its bytes. */
export const importEncodings = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'gb18030',
  'big5',
  'shift_jis',
  'euc-kr',
  'windows-1250',
  'windows-1251',
  'macintosh',
] as const;

export type ImportEncoding = (typeof importEncodings)[number];

/** In English, for the API. `{{name}}` stands for one of the problem's `params`. */
export const importMessages = {
  empty_file: 'The file is empty.',
  unreadable_workbook:
    'This is not a workbook that can be read. Save it as .xlsx or CSV, without a password.',
  several_sheets: 'The sheets {{sheets}} each hold a list of users. Keep one of them.',
  unknown_encoding:
    'The encoding of this line cannot be told for certain. Name the encoding, or save the file as CSV UTF-8.',
  broken_encoding:
    'This line is not valid {{encoding}}. Type its special letters again, or save the file as CSV UTF-8.',
  broken_quotes: 'A quotation mark on or after this line is never closed.',
  no_header:
    'No header was found. One row must name the columns "email" and "name", and may name "role".',
  no_name_column: 'The header has no column "name", nor "first name" and "last name".',
  repeated_column: 'The columns "{{first}}" and "{{second}}" mean the same. Remove one.',
  no_rows: 'There are no users below the header.',
  extra_cells:
    'This line has more cells than the header. Put a value that holds the separator in quotation marks.',
  missing_email: 'The email address is missing.',
  bad_email: '"{{value}}" is not an email address.',
  missing_name: 'The name is missing.',
  bad_name:
    'The name is longer than {{limit}} characters, or holds control characters or damaged letters.',
  unknown_role: 'There is no role "{{value}}". The roles are: {{roles}}.',
  role_not_grantable: 'You may not give the role "{{value}}", as it can do things that you cannot.',
  conflicting_rows: '{{email}} is also on line {{other}}, with another name or role.',
};

export type ImportErrorCode = keyof typeof importMessages;

export const importErrorSchema = z.object({
  line: z.number(),
  message: z.string(),
  code: z.string(),
  params: z.record(z.string(), z.union([z.string(), z.number()])),
});

export type ImportError = z.infer<typeof importErrorSchema>;

export const importedUserSchema = z.object({
  email: z.string(),
  name: z.string(),
  role: z.string(),
});

export type ImportedUser = z.infer<typeof importedUserSchema>;

export const importReportSchema = z.object({
  /** Every line that could be read. */
  users: z.array(importedUserSchema),
  problems: z.array(importErrorSchema),
  /** The addresses among `users` that have an account already, which is left as it is. */
  existing: z.array(z.string()),
});

export type ImportReport = z.infer<typeof importReportSchema>;

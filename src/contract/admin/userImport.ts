import * as z from 'zod/mini';

/** The encodings that a caller can specify when a file's cannot be detected. */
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

/** What a column can be read as. */
export const columnUses = [
  'unused',
  'email',
  'otherEmail',
  'name',
  'familyNameFirst',
  'firstName',
  'lastName',
  'role',
  'manager',
  'groups',
  'id',
  'status',
  'active',
  'inactive',
  'leavingDate',
  'accountType',
] as const;
export type ColumnUse = (typeof columnUses)[number];

/** The uses that only one column may have. */
export const singleUses: ColumnUse[] = [
  'email',
  'name',
  'familyNameFirst',
  'firstName',
  'role',
  'manager',
];

/** The admin's changes to the detected columns, by column number, from 1. */
export type ColumnMapping = Partial<Record<number, ColumnUse>>;

/** What the admin can choose about how a file is read. */
export interface ImportOptions {
  encoding?: ImportEncoding;
  sheet?: string;
  columns?: ColumnMapping;
  skipHiddenRows?: boolean;
}

export const importColumnSchema = z.object({
  number: z.number(),
  heading: z.string(),
  /** Its first value. */
  example: z.string(),
  use: z.enum(columnUses),
});
export type ImportColumn = z.infer<typeof importColumnSchema>;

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
  /** The manager's address. */
  manager: z.optional(z.string()),
  groups: z.optional(z.array(z.string())),
});

export type ImportedUser = z.infer<typeof importedUserSchema>;

export const importReportSchema = z.object({
  /** Every line that could be read. */
  users: z.array(importedUserSchema),
  problems: z.array(importErrorSchema),
  /** Who was left out, and what was assumed. Unlike a problem, a note does not stop the import. */
  notes: z.array(importErrorSchema),
  columns: z.array(importColumnSchema),
  /** A workbook's sheets that hold anything, and the one that was read. */
  sheets: z.array(z.string()),
  sheet: z.nullable(z.string()),
  /** The addresses in `users` that already have an account. Those accounts are not changed. */
  existing: z.array(z.string()),
});

export type ImportReport = z.infer<typeof importReportSchema>;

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
  /** The addresses in `users` that already have an account. Those accounts are not changed. */
  existing: z.array(z.string()),
});

export type ImportReport = z.infer<typeof importReportSchema>;

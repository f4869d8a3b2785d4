const MIB = 1024 * 1024;

export const limits = {
  jsonBodyBytes: MIB,
  jsonDepth: 32,
  /** The default of the `MAX_UPLOAD_BYTES` setting. */
  uploadBytes: 5 * 1024 * MIB,
  attachments: 100,
  /** Of one draft's JSON. */
  draftBytes: 2 * MIB,
  /** For each user. */
  drafts: 200,
  /** A draft expires this long after its last change. */
  draftDays: 90,
  draftWarningDays: 14,
  titleLength: 200,
  textLength: 20_000,
  typeFields: 50,
  typeSteps: 10,
  /** The most roles, and the most people, in one step. */
  stepNames: 50,
  choiceOptions: 200,
  labelLength: 100,
  hintLength: 500,
  lineItems: 200,
  /** In a number field, a quantity or a unit price. */
  numberDecimals: 6,
  fileNameLength: 255,
  thumbnailSourcePixels: 100_000_000,
  /** Of a PDF or HEIC file, which its decoder holds in memory. */
  previewSourceBytes: 200 * MIB,
  /** For the process that renders one page. */
  previewMemoryBytes: 1024 * MIB,
  previewSeconds: 60,
  previewPages: 500,
  searchLength: 200,
  importBytes: 10 * MIB,
  importRows: 50_000,
  pageRows: 200,
  defaultPageRows: 25,
  /** Lists stop counting here, and say so with `totalIsCapped`. */
  countedRows: 10_000,
  minPasswordLength: 15,
  maxPasswordLength: 1024,
  /** For each user. */
  passkeys: 20,
} as const;

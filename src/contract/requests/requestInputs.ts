import * as z from 'zod/mini';

import { languages } from '@locales/languages';

import { assertionSchema } from '../auth/passkeyInputs';
import { daySchema, timeZoneSchema } from '../http/calendarInputs';
import { csvOptionsSchema } from '../http/csvInputs';
import { listQuerySchema } from '../http/listInputs';
import { idSchema, longTextSchema, textSchema, titleSchema } from '../http/textInputs';
import { limits } from '../limits';
import { organisationLimits } from '../organisationLimits';
import { fieldValuesSchema } from './fieldValues';
import { isCurrency } from './money';
import { requestSorts, requestStatuses, requestViews } from './requests';

const MAX_VERSION = 1_000_000_000;

export const versionSchema = z.int().check(z.minimum(0), z.maximum(MAX_VERSION));

export const currencySchema = z.string().check(z.refine(isCurrency));

export const fileIdsSchema = z.array(idSchema).check(z.maxLength(limits.attachments));

export const newRequestSchema = z.object({
  type: idSchema,
  /** The revision of the type that the form showed. The default is the latest. */
  typeRevision: z.optional(versionSchema),
  title: titleSchema,
  /** A plain decimal such as `12.50`. */
  amount: z.optional(z.string()),
  currency: z.optional(z.string()),
  description: z.optional(longTextSchema),
  fields: z.optional(fieldValuesSchema),
  fileIds: z.optional(fileIdsSchema),
  /** Each of a user's drafts is filed only once, however long after. */
  draftId: z.optional(idSchema),
});

export type NewRequest = z.input<typeof newRequestSchema>;

export const resubmissionSchema = z.extend(
  z.omit(newRequestSchema, { type: true, typeRevision: true, draftId: true }),
  { version: versionSchema },
);

export type Resubmission = z.input<typeof resubmissionSchema>;

const MAX_TICKET_LENGTH = 32_768;

/** The answer to a challenge from `POST /api/decisions/challenge`. */
const signatureSchema = z.object({
  ticket: textSchema(MAX_TICKET_LENGTH),
  assertion: assertionSchema,
});

export type DecisionSignature = z.infer<typeof signatureSchema>;

export const decisionSchema = z.object({
  decision: z.enum(['approve', 'reject', 'return']),
  /** The version that the approver saw, so that nobody approves content they have not seen. */
  version: versionSchema,
  comment: z.optional(longTextSchema),
  signature: z.optional(signatureSchema),
});

export type Decision = z.input<typeof decisionSchema>;

export const bulkDecisionSchema = z.object({
  decision: z.enum(['approve', 'reject']),
  comment: z.optional(longTextSchema),
  items: z
    .array(z.object({ id: idSchema, version: versionSchema }))
    .check(z.minLength(1), z.maxLength(limits.pageRows)),
  signature: z.optional(signatureSchema),
});

export type BulkDecision = z.input<typeof bulkDecisionSchema>;

export const decisionsToSignSchema = z.extend(z.omit(bulkDecisionSchema, { signature: true }), {
  decision: decisionSchema.shape.decision,
});

export type DecisionsToSign = z.input<typeof decisionsToSignSchema>;

export const withdrawalSchema = z.omit(decisionSchema, { decision: true, signature: true });

export type Withdrawal = z.input<typeof withdrawalSchema>;

export const addedApproverSchema = z.extend(withdrawalSchema, { userId: idSchema });

export type AddedApprover = z.input<typeof addedApproverSchema>;

export const reassignmentSchema = z.extend(addedApproverSchema, {
  /** The approver whom the user replaces, if the step needs several. Only an overseer may choose. */
  fromUserId: z.optional(idSchema),
});

export type Reassignment = z.input<typeof reassignmentSchema>;

const requiredTextSchema = longTextSchema.check(
  z.refine((comment) => comment.trim() !== '', { params: { code: 'required' } }),
);

export const commentSchema = z.object({
  comment: requiredTextSchema,
  mentionIds: z.optional(z.array(idSchema).check(z.maxLength(organisationLimits.mentions))),
  /** Lets the mentioned people read the request. Without it, mentioning one who cannot is refused. */
  share: z.optional(z.boolean()),
});

export type NewComment = z.input<typeof commentSchema>;

export const cancellationSchema = z.object({ version: versionSchema, comment: requiredTextSchema });

/** A form as it stands, which need not be complete. `requestId` is the request being edited. */
export const forecastInputSchema = z.object({
  type: idSchema,
  requestId: z.optional(idSchema),
  title: z._default(longTextSchema, ''),
  description: z._default(longTextSchema, ''),
  amount: z.optional(textSchema(limits.titleLength)),
  currency: z.optional(currencySchema),
  fields: z._default(fieldValuesSchema, {}),
});

export type ForecastInput = z.infer<typeof forecastInputSchema>;

export const newViewSchema = z.object({
  name: textSchema(limits.labelLength).check(z.trim(), z.minLength(1)),
  list: z.enum(requestViews),
  /** The list's filters, as a URL's query. */
  query: textSchema(limits.hintLength * 4),
});

export type NewView = z.infer<typeof newViewSchema>;

const boundSchema = z.string().check(
  z.refine((amount) => /^\d{1,15}(\.\d{1,4})?$/.test(amount), {
    params: { code: 'invalid_amount' },
  }),
);

const requestFilterSchema = z.object({
  q: listQuerySchema.shape.q,
  /** `all` is every request that the caller may see. */
  view: z._default(z.enum(requestViews), 'mine'),
  type: z.optional(idSchema),
  status: z.optional(z.enum(requestStatuses)),
  authorId: z.optional(idSchema),
  /** The first and the last day of filing, in `timeZone`. */
  from: z.optional(daySchema),
  to: z.optional(daySchema),
  timeZone: timeZoneSchema,
  overdue: z.optional(z.enum(['true'])),
  /** Compared as plain numbers, ignoring the currency. */
  minAmount: z.optional(boundSchema),
  maxAmount: z.optional(boundSchema),
  currency: z.optional(currencySchema),
  sort: z._default(z.enum(requestSorts), 'newest'),
});

export type RequestFilter = z.infer<typeof requestFilterSchema>;

export const requestListQuerySchema = z.extend(listQuerySchema, requestFilterSchema.shape);

export type RequestListQuery = z.infer<typeof requestListQuerySchema>;

export const requestExportQuerySchema = z.extend(requestFilterSchema, {
  language: z._default(z.enum(languages), 'en'),
});

export const requestCsvQuerySchema = z.extend(requestExportQuerySchema, {
  ...csvOptionsSchema.shape,
  /** Omitted by default, because programs read the columns by position. */
  reference: z.optional(z.enum(['omitted', 'included'])),
});

export type RequestCsvQuery = z.infer<typeof requestCsvQuerySchema>;

export type RequestExportQuery = z.infer<typeof requestExportQuerySchema>;

import * as z from 'zod/mini';

import { pageSchema } from '../http/lists';
import { personSchema } from '../users/people';

export const auditActions = [
  'session.started',
  'session.ended',
  'session.revoked',
  'session.allEnded',
  'account.renamed',
  'account.addressRequested',
  'account.addressChanged',
  'account.passwordChanged',
  'account.secondFactorEnabled',
  'account.secondFactorRemoved',
  'account.recoveryCodesRenewed',
  'account.recoveryCodeUsed',
  'account.passkeyAdded',
  'account.passkeyRenamed',
  'account.passkeyRemoved',
  'account.identityLinked',
  'account.identityUnlinked',
  'provider.created',
  'provider.changed',
  'provider.deleted',
  'token.created',
  'token.revoked',
  'user.created',
  'user.invited',
  'user.joined',
  'user.registered',
  'user.resetLinkIssued',
  'user.passwordReset',
  'signInPolicy.changed',
  'user.renamed',
  'user.addressChanged',
  'user.usernameChanged',
  'user.roleChanged',
  'user.deactivated',
  'user.reactivated',
  'user.sessionsEnded',
  'role.created',
  'role.changed',
  'role.deleted',
  'request.filed',
  'request.resubmitted',
  'request.approved',
  'request.rejected',
  'request.returned',
  'request.withdrawn',
  'request.commented',
  'request.reassigned',
  'user.managerChanged',
  'user.groupsChanged',
  'user.handedOver',
  'group.created',
  'group.changed',
  'group.deleted',
  'absence.created',
  'absence.deleted',
  'calendar.changed',
  'signingKey.rotated',
  'request.signerAdded',
  'request.cancelled',
  'request.escalated',
  'request.shared',
  'type.created',
  'type.changed',
  'file.uploaded',
  'file.renamed',
  'file.deleted',
  'webhook.created',
  'webhook.changed',
  'webhook.paused',
  'webhook.resumed',
  'webhook.secretRotated',
  'webhook.tested',
  'webhook.resent',
  'webhook.deleted',
  'mail.retried',
  'mail.tested',
  'job.retried',
] as const;

export type AuditAction = (typeof auditActions)[number];

/** Used in place of a user id, to filter for system actions. */
export const SYSTEM_ACTOR = 'system';

export const auditDetailsSchema = z.record(
  z.string(),
  z.union([z.string(), z.number(), z.boolean()]),
);

export type AuditDetails = z.infer<typeof auditDetailsSchema>;

export const auditEntrySchema = z.object({
  id: z.string(),
  at: z.string(),
  /** Null for a system action. */
  actor: z.nullable(personSchema),
  /** One of `auditActions`, or an action from an earlier release. */
  action: z.string(),
  /** Its name at the time, and its page if it has one. */
  subject: z.object({ id: z.string(), name: z.string(), path: z.nullable(z.string()) }),
  details: auditDetailsSchema,
});

export type AuditEntry = z.infer<typeof auditEntrySchema>;

export const auditPageSchema = pageSchema(auditEntrySchema);

export const auditActorsSchema = z.object({ items: z.array(personSchema) });

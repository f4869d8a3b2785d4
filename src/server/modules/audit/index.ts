export { auditModule } from './module';
export { type AuditScope, recordAudit, recordAudits } from './recordAudit';
export type * from './tables';

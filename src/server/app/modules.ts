import { adminModule } from '@server/modules/admin';
import { auditModule } from '@server/modules/audit';
import { authModule } from '@server/modules/auth';
import { dashboardModule } from '@server/modules/dashboard';
import { draftsModule } from '@server/modules/drafts';
import { filesModule } from '@server/modules/files';
import { notificationsModule } from '@server/modules/notifications';
import { recordsModule } from '@server/modules/records';
import { requestsModule } from '@server/modules/requests';
import { sampleDataModule } from '@server/modules/sampleData';
import { usersModule } from '@server/modules/users';
import { webhooksModule } from '@server/modules/webhooks';
import type { Module } from '@server/platform/module';
import { platformModule } from '@server/platform/platformModule';

/** Each imports only those below it. Subscribers run from the top, and seeds from the bottom. */
export const modules: Module[] = [
  sampleDataModule,
  adminModule,
  notificationsModule,
  webhooksModule,
  dashboardModule,
  recordsModule,
  requestsModule,
  draftsModule,
  filesModule,
  authModule,
  usersModule,
  auditModule,
  platformModule,
];

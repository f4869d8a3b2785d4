import { adminModule } from '@server/modules/admin';
import { auditModule } from '@server/modules/audit';
import { authModule } from '@server/modules/auth';
import { dashboardModule } from '@server/modules/dashboard';
import { filesModule } from '@server/modules/files';
import { notificationsModule } from '@server/modules/notifications';
import { requestsModule } from '@server/modules/requests';
import { sampleDataModule } from '@server/modules/sampleData';
import { usersModule } from '@server/modules/users';
import type { Module } from '@server/platform/module';
import { platformModule } from '@server/platform/platformModule';

/** A module may import only those below it. ESLint reads the order from here. */
export const modules: Module[] = [
  sampleDataModule,
  adminModule,
  notificationsModule,
  dashboardModule,
  requestsModule,
  filesModule,
  authModule,
  usersModule,
  auditModule,
  platformModule,
];

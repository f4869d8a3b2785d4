import type { User } from '@contract/auth/session';

declare module '@server/platform/events/events' {
  interface Events {
    'setup.completed': { admin: User; wantsSampleData: boolean };
  }
}

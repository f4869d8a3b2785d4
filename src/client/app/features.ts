import { Settings } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { absencesFeature } from '@client/features/absences';
import { accountFeature } from '@client/features/account';
import { auditFeature } from '@client/features/audit';
import { authFeature } from '@client/features/auth';
import { calendarFeature } from '@client/features/calendar';
import { draftsFeature } from '@client/features/drafts';
import { filesFeature } from '@client/features/files';
import { groupsFeature } from '@client/features/groups';
import { homeFeature } from '@client/features/home';
import { liveFeature } from '@client/features/live';
import { loadingFeature } from '@client/features/loading';
import { mailFeature } from '@client/features/mail';
import { outboxFeature } from '@client/features/outbox';
import { providersFeature } from '@client/features/providers';
import { redirectFeature } from '@client/features/redirect';
import { requestsFeature } from '@client/features/requests';
import { requestTypesFeature } from '@client/features/requestTypes';
import { rolesFeature } from '@client/features/roles';
import { sessionFeature } from '@client/features/session';
import { signInPolicyFeature } from '@client/features/signInPolicy';
import { statusFeature } from '@client/features/status';
import { uploadsFeature } from '@client/features/uploads';
import { usersFeature } from '@client/features/users';
import { webhooksFeature } from '@client/features/webhooks';
import { pageTitle } from '@client/ui/texts/pageTitles';

/** Features add their pages to it with `parent: '/admin'`. */
const adminMenu = {
  pages: [{ path: '/admin', title: () => pageTitle('admin'), icon: Settings }],
} satisfies Feature;

/** The sidebar follows this order. */
const declared = [
  sessionFeature,
  redirectFeature,
  loadingFeature,
  uploadsFeature,
  liveFeature,
  authFeature,
  homeFeature,
  accountFeature,
  absencesFeature,
  requestsFeature,
  draftsFeature,
  outboxFeature,
  filesFeature,
  adminMenu,
  usersFeature,
  groupsFeature,
  rolesFeature,
  requestTypesFeature,
  calendarFeature,
  auditFeature,
  signInPolicyFeature,
  providersFeature,
  mailFeature,
  webhooksFeature,
  statusFeature,
] as const;

/** `extensible.ts` adds the extensions before anything has read it. */
export const features: Feature[] = [...declared];

/** The union of what the features declare under one key. */
export type Declared<Key extends keyof Feature> = Extract<
  (typeof declared)[number],
  Record<Key, unknown>
>[Key];

export type FeatureSlice = Declared<'slices'>[number];

type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;

export type WatcherName = KeyOfAny<Declared<'sagas'>>;

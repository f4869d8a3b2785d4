import type { Feature } from '@client/api/Feature';
import { accountFeature } from '@client/features/account';
import { adminFeature } from '@client/features/admin';
import { authFeature } from '@client/features/auth';
import { draftsFeature } from '@client/features/drafts';
import { filesFeature } from '@client/features/files';
import { homeFeature } from '@client/features/home';
import { liveFeature } from '@client/features/live';
import { loadingFeature } from '@client/features/loading';
import { redirectFeature } from '@client/features/redirect';
import { requestsFeature } from '@client/features/requests';
import { sessionFeature } from '@client/features/session';
import { uploadsFeature } from '@client/features/uploads';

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
  requestsFeature,
  draftsFeature,
  filesFeature,
  adminFeature,
] as const;

/** `extensible.ts` adds the extensions before anything has read it. */
export const features: Feature[] = [...declared];

export type FeatureSlice = Extract<
  (typeof declared)[number],
  { slices: unknown }
>['slices'][number];

type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;

export type WatcherName = KeyOfAny<Extract<(typeof declared)[number], { sagas: unknown }>['sagas']>;

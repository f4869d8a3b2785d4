// Types that are derived from the store. The build writes them out in full, so that the published
// declarations need none of the console's packages.
import type * as callActions from '@client/api/callActions';
import type * as gate from '@client/api/gate';
import type * as router from '@client/api/router';
import type * as supervisor from '@client/api/supervisor';
import type { WriteEvent } from '@client/api/writeEvents';
import type { FeatureSlice, WatcherName } from '@client/app/features';
import type { RootState } from '@client/app/store/rootReducer';
import type * as language from '@client/features/account/preferences/languageSaga';
import type * as enrolment from '@client/features/account/secondFactor/enrolmentSaga';
import type * as onboarding from '@client/features/auth/onboarding/actions';
import type * as providers from '@client/features/auth/providers/actions';
import type * as draftList from '@client/features/drafts/list/draftListSaga';
import type * as loading from '@client/features/loading/slice';
import type * as session from '@client/features/session/actions';
import type * as confirmation from '@client/features/session/confirmation/slice';
import type * as passkeys from '@client/features/session/passkeys/actions';
import type * as sessionSlice from '@client/features/session/slice';

type Creators =
  | FeatureSlice['actions']
  | typeof callActions
  | typeof gate
  | typeof router
  | typeof supervisor
  | typeof language
  | typeof enrolment
  | typeof onboarding
  | typeof providers
  | typeof draftList
  | typeof loading
  | typeof session
  | typeof confirmation
  | typeof passkeys
  | typeof sessionSlice;

type ValueOfAny<Union> = Union extends unknown ? Union[keyof Union] : never;

type ActionOfAny<Creator> = Creator extends { type: string } & ((
  ...args: never[]
) => infer Made extends { type: string; payload: unknown })
  ? Made
  : never;

/** The payload of every action, by type. */
export type Payloads = {
  [Made in ActionOfAny<ValueOfAny<Creators>> as Made['type']]: Made['payload'];
} & Record<WriteEvent, callActions.CallName & { status: number }>;

export type StoreState = Omit<RootState, 'api'> & {
  api: {
    queries: Record<string, { status: string; endpointName?: string; data?: unknown } | undefined>;
  };
};

export type SagaName = WatcherName;

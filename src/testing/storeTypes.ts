// Types that are derived from the store. The build writes them out in full, so that the published
// declarations need none of the console's packages.
import type { CallName } from '@client/api/callActions';
import type { apiActions } from '@client/app/devTools/actionCreators';
import type { Declared, FeatureSlice, WatcherName } from '@client/app/features';
import type { RootState } from '@client/app/store/rootReducer';

type ValueOfAny<Union> = Union extends unknown ? Union[keyof Union] : never;

type Creator =
  ValueOfAny<FeatureSlice['actions']> | Declared<'actions'>[number] | (typeof apiActions)[number];

type ActionOfAny<Union> = Union extends { type: string } & ((
  ...args: never[]
) => infer Made extends { type: string; payload: unknown })
  ? Made
  : never;

/** The payload of every action, by type. */
export type Payloads = {
  [Made in ActionOfAny<Creator> as Made['type']]: Made['payload'];
} & Record<Declared<'writeEvents'>[number], CallName & { status: number }>;

export type StoreState = Omit<RootState, 'api'> & {
  api: {
    queries: Record<string, { status: string; endpointName?: string; data?: unknown } | undefined>;
  };
};

// As a plain alias it would be published as `WatcherName`, along with every feature.
export type SagaName = Extract<WatcherName, string>;

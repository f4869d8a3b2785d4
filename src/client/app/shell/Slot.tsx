import type { ReactNode } from 'react';

import { LazyPart } from '@client/features/loading';

import { features } from '../features';

/** Renders what the features have declared for one place in the shell. */
export function Slot({ name }: { name: 'banners' | 'guestControls' }): ReactNode {
  return features
    .flatMap(({ slots }) => slots?.[name] ?? [])
    .map((Component, index) => <Component key={index} />);
}

export function LazySlot({ name }: { name: 'overlays' | 'accountMenuItems' }): ReactNode {
  return features
    .flatMap(({ slots }) => slots?.[name] ?? [])
    .map((load, index) => <LazyPart key={index} load={load} props={{}} />);
}

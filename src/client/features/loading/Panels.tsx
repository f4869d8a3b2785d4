import { use, type ReactNode } from 'react';

import { FeaturesContext, type PanelProps, type PanelSlots } from '@client/api/Feature';

import { LazyPart } from './LazyPart';

/** Renders what the features have declared for one place in a page. */
export function Panels<Name extends keyof PanelProps>({
  slot,
  props,
}: {
  slot: Name;
  props: PanelProps[Name];
}): ReactNode {
  return use(FeaturesContext)
    .flatMap(({ slots }: { slots?: PanelSlots }) => slots?.[slot] ?? [])
    .map((load, index) => <LazyPart key={index} load={load} props={props} />);
}

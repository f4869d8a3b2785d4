import type { SlotProps } from 'countersign/extension/client';
import { use, type ReactNode } from 'react';

import { FeaturesContext, type PanelSlots } from '@client/api/Feature';

import { LazyPart } from './LazyPart';

/** Renders what the features have declared for one place in a page. */
export function Panels<Name extends keyof SlotProps>({
  slot,
  props,
}: {
  slot: Name;
  props: SlotProps[Name];
}): ReactNode {
  return use(FeaturesContext)
    .flatMap(({ slots }: { slots?: PanelSlots }) => slots?.[slot] ?? [])
    .map((load, index) => <LazyPart key={index} load={load} props={props} />);
}

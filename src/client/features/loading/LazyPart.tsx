import { type ReactNode, use, useEffect, useId } from 'react';
import { useDispatch } from 'react-redux';

import {
  FeaturesContext,
  type LoadChunk,
  type PanelProps,
  type PanelSlots,
} from '@client/api/Feature';

import { failureActions } from './failures/slice';
import { useChunk } from './useChunk';

const RETRY_MS = 2000;

/** A part of a page with its own chunk. While that fails, it retries and a banner says so. */
export function LazyPart<Props extends object>({
  load,
  props,
}: {
  load: LoadChunk<Props>;
  props: Props;
}): ReactNode {
  const chunk = useChunk(load);
  const dispatch = useDispatch();
  const id = useId();
  const isMissing = chunk.status === 'failed' || (chunk.status === 'loading' && chunk.isRetry);

  useEffect(() => {
    if (!isMissing) {
      return undefined;
    }

    dispatch(failureActions.partMissing({ id }));

    return () => void dispatch(failureActions.partSettled({ id }));
  }, [dispatch, id, isMissing]);

  useEffect(() => {
    const timer = chunk.status === 'failed' ? setTimeout(chunk.retry, RETRY_MS) : undefined;

    return () => clearTimeout(timer);
  }, [chunk]);

  return chunk.status === 'loaded' && <chunk.module.default {...props} />;
}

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

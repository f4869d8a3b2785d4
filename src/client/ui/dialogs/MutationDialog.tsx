import type { ReactNode } from 'react';

import type { AnyError } from '../feedback/ErrorCallout';
import { ConfirmDialog, type ConfirmDialogProps } from './ConfirmDialog';

type Mutation<Arg> = readonly [
  mutate: (arg: Arg) => unknown,
  result: { isLoading?: boolean; isSuccess?: boolean; error?: AnyError },
];

interface MutationDialogProps<Arg> extends Omit<ConfirmDialogProps, 'onConfirm'> {
  /** An RTK Query mutation, which is called with `arg`. */
  endpoint: { useMutation: () => Mutation<Arg> };
  arg: NoInfer<Arg>;
}

/** Confirms a write, makes it, and closes once it has succeeded. */
export function MutationDialog<Arg>(props: MutationDialogProps<Arg>): ReactNode {
  const { endpoint, arg, ...dialog } = props;
  const [mutate, { isLoading, isSuccess, error }] = endpoint.useMutation();

  return (
    <ConfirmDialog
      {...dialog}
      isBusy={isLoading}
      isDone={isSuccess}
      error={error}
      onConfirm={() => mutate(arg)}
    />
  );
}

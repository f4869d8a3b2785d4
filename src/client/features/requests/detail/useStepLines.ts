import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import type { RequestDetail, RequestStep } from '@contract/requests/requestDetail';

import { useText } from './texts';

/** Says who has signed a step, and who is awaited. */
export function useStepLines(request: RequestDetail): (step: RequestStep) => string[] {
  const t = useText();
  const language = useLanguage();
  const formats = useFormats();
  const { people, total } = request.waitingFor;
  const list = (names: string[], type?: 'disjunction'): string =>
    new Intl.ListFormat(language, { type }).format(names);

  function describeAwaited({ missing, signatures }: RequestStep): string {
    const others = total > people.length ? [t('others', { count: total - people.length })] : [];
    const names = [...people.map(({ name }) => name), ...others];

    if (request.isStuck) {
      return t(missing > 1 || signatures.length > 0 ? 'stepShort' : 'stepStuck');
    }

    return missing > 1 && missing < total
      ? t('waitingForSome', { count: missing, names: list(names) })
      : t('waitingFor', { names: list(names, missing > 1 ? undefined : 'disjunction') });
  }

  return (step) => {
    const { state, decidedBy, signatures, added } = step;
    const signers = list(
      signatures.map(({ by, onBehalfOf }) =>
        onBehalfOf ? t('onBehalf', { name: by.name, absentee: onBehalfOf.name }) : by.name,
      ),
    );
    const signed = signers ? [t('signedBy', { names: signers })] : [];

    switch (state) {
      case 'open':
        return [...signed, t(request.status === 'pending' ? 'stepAhead' : 'stepNotReached')];
      case 'approved':
        return [t('approvedStep', { name: signers })];
      case 'current':
        return [
          ...signed,
          describeAwaited(step),
          ...(added.length > 0
            ? [t('mustSign', { names: list(added.map(({ name }) => name)) })]
            : []),
          ...request.absences.map(({ person, delegate }) =>
            t('away', { name: person.name, delegate: delegate.name }),
          ),
          ...(request.dueAt ? [t('due', { time: formats.instant(request.dueAt) })] : []),
        ];
      default:
        return [...signed, t(`${state}Step`, { name: decidedBy?.name ?? '' })];
    }
  };
}

import type { FieldErrorCode } from '@contract/http/errors';
import english from '@locales/en/console/fieldErrors';

import { defineTexts } from './defineTexts';
import { useDescribe } from './useDescribe';

const { useText } = defineTexts(
  'console/fieldErrors',
  english satisfies Record<FieldErrorCode, string>,
);

function isKnown(code: string): code is keyof typeof english {
  return Object.hasOwn(english, code);
}

/** `useDescribe` with the errors that only forms show, which the first screen does not need. */
export function useDescribeField(): ReturnType<typeof useDescribe> {
  const t = useText();
  const describe = useDescribe();

  return (error) => (isKnown(error.code) ? t(error.code, { ...error.params }) : describe(error));
}

import type { ApiError } from '@contract/http/apiError';
import type { ErrorCode, FieldError } from '@contract/http/errors';
import english from '@locales/en/console/errors';

import { defineTexts } from './defineTexts';
import { useFormats } from './useFormats';

const { useText } = defineTexts('console/errors', english satisfies Record<ErrorCode, string>);

function isKnown(code: string): code is keyof typeof english {
  return Object.hasOwn(english, code);
}

/** Turns an error's code into a sentence that says what to do. */
export function useDescribe(): (error: ApiError | FieldError) => string {
  const t = useText();
  const formats = useFormats();

  return (error) => {
    if (!isKnown(error.code)) {
      return ('field' in error ? error.message : error.detail) ?? t('internal');
    }

    const { maxBytes } = error.params ?? {};

    return t(error.code, {
      ...error.params,
      ...(typeof maxBytes === 'number' && { maxBytes: formats.bytes(maxBytes) }),
    });
  };
}

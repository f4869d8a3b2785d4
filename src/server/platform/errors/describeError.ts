import { errorCodeOf } from './errorCode';

const HIDDEN = '[hidden]';
const CAUSES_FOLLOWED = 4;

/** PostgreSQL's class of errors about a value, such as one that is out of range. */
const DATA_EXCEPTION = /^22[\dA-Z]{3}$/;

export interface ErrorDescription {
  type: string;
  code?: string;
  message: string;
  stack: string;
  cause?: ErrorDescription;
}

/**
 * The parts of an error that are safe to log. Other properties are left out, because libraries put
 * rows, requests and whole responses there.
 */
export function describeError(error: unknown, causes = CAUSES_FOLLOWED): ErrorDescription {
  const { name = typeof error, message = '', stack = '', cause } = Object(error) as Partial<Error>;
  const code = errorCodeOf(error);
  const quotesInput = name === 'SyntaxError' || DATA_EXCEPTION.test(code ?? '');
  const frames = stack.replace(message, '').match(/^ {4}at .*/gm);

  return {
    type: name,
    code,
    message: hideSecrets(quotesInput ? message.replace(/["'].*["']/s, HIDDEN) : message),
    stack: frames?.join('\n') ?? '',
    cause: cause && causes > 0 ? describeError(cause, causes - 1) : undefined,
  };
}

/** Redacts the credentials, query and fragment of URLs, and the received value in Node's errors. */
export function hideSecrets(text: string): string {
  return text
    .replace(/:\/\/\S*@/g, `://${HIDDEN}@`)
    .replace(/(\/[^\s/?#]*[?#])[^\s"]+/g, `$1${HIDDEN}`)
    .replace(/(Received (?:type \w+ )?)[('].*/s, `$1${HIDDEN}`);
}

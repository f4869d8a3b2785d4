import { ZxcvbnFactory, type ZxcvbnResult } from '@zxcvbn-ts/core';
import { adjacencyGraphs, dictionary } from '@zxcvbn-ts/language-common';

import type { FieldErrorCode } from '../http/errors';
import { limits } from '../limits';

export interface PasswordOwner {
  name?: string;
  email?: string;
  username?: string | null;
}

export interface PasswordStrength {
  /** From 0 to 4. */
  score: number;
  /** Why it is refused, if it is. */
  error?: FieldErrorCode;
}

/** It takes about a hundred million guesses. */
const PASSING_SCORE = 3;

/** The cost of judging grows steeply with length and with look-alike letters, so both are capped. */
const effort = { maxLength: 64, l33tMaxSubstitutions: 8 };

const PRODUCT_WORDS = ['countersign'];
const FAMOUS_PHRASES = ['correcthorsebatterystaple', 'correct horse battery staple'];

let estimator: ZxcvbnFactory | undefined;

/** The one rule for the server and the meter. Its word lists are large: browsers load it late. */
export function checkPasswordStrength(typed: string, owner: PasswordOwner): PasswordStrength {
  const password = typed.normalize('NFKC');

  if (Array.from(password).length < limits.minPasswordLength) {
    return { score: 0, error: 'too_short' };
  }

  estimator ??= new ZxcvbnFactory({
    ...effort,
    graphs: adjacencyGraphs,
    dictionary: { ...dictionary, 'passwords-famous': FAMOUS_PHRASES },
  });

  const words = [...PRODUCT_WORDS, ...wordsOf(owner)];
  const { score, sequence } = estimator.check(password, words);

  if (score >= PASSING_SCORE) {
    return { score };
  }

  // A common word is the better reason, also when it is typed twice.
  const once = sequence.map((match) =>
    match.pattern === 'repeat' ? String(match.baseToken) : match.token,
  );

  return { score, error: faultOf(estimator.check(once.join(''), words)) };
}

function wordsOf({ name, email, username }: PasswordOwner): string[] {
  return [name, email, username].flatMap((text) => {
    const whole = text?.normalize('NFKC') ?? '';
    const words = whole.split(/[^\p{L}\p{N}]+/u);

    return [whole, words.join(''), ...words].filter((word) => word.length > 1);
  });
}

function faultOf({ sequence }: ZxcvbnResult): FieldErrorCode {
  const listed = sequence.filter(({ pattern }) => pattern === 'dictionary');

  if (listed.some(({ dictionaryName }) => dictionaryName === 'userInputs')) {
    return 'password_personal';
  }

  return listed.length > 0 ? 'password_common' : 'password_pattern';
}

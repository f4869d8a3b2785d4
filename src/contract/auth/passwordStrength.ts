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
  /** Why the password is rejected, if it is. */
  error?: FieldErrorCode;
}

/** A zxcvbn score of 3 means at least a hundred million guesses. */
const PASSING_SCORE = 3;

/** Scoring gets much slower with length and with l33t substitutions, so both are capped. */
const effort = { maxLength: 64, l33tMaxSubstitutions: 8 };

const PRODUCT_WORDS = ['countersign'];
const FAMOUS_PHRASES = ['correcthorsebatterystaple', 'correct horse battery staple'];

let estimator: ZxcvbnFactory | undefined;

/**
 * Shared by the server and the strength meter. Its word lists are large, so browsers lazy-load it.
 */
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

  // Repeats are collapsed, so that a common word typed twice is reported as a common word.
  const once = sequence.map((match) =>
    match.pattern === 'repeat' ? String(match.baseToken) : match.token,
  );

  return { score, error: errorCodeOf(estimator.check(once.join(''), words)) };
}

function wordsOf({ name, email, username }: PasswordOwner): string[] {
  return [name, email, username].flatMap((text) => {
    const whole = text?.normalize('NFKC') ?? '';
    const words = whole.split(/[^\p{L}\p{N}]+/u);

    return [whole, words.join(''), ...words].filter((word) => word.length > 1);
  });
}

function errorCodeOf({ sequence }: ZxcvbnResult): FieldErrorCode {
  const listed = sequence.filter(({ pattern }) => pattern === 'dictionary');

  if (listed.some(({ dictionaryName }) => dictionaryName === 'userInputs')) {
    return 'password_personal';
  }

  return listed.length > 0 ? 'password_common' : 'password_pattern';
}

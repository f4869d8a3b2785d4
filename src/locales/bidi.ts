const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u200F]/;

/** Removes the controls that force a direction, with which text can show as other text. */
export function withoutOverrides(text: string): string {
  return text.replace(/[\u202A-\u202E\u2066\u2067]/g, '');
}

/** For a file's name, whose ending no control may move. */
export function withoutBidiControls(text: string): string {
  return text.replace(/\p{Bidi_Control}/gu, '');
}

/** Makes text safe inside a sentence, a title or a subject: it cannot reorder what is around it. */
export function isolate(text: string): string {
  const plain = withoutOverrides(text);
  const loose = plain.replace(/\u2068[^\u2068\u2069]*\u2069/g, '');
  const bare = plain.replace(/[\u2068\u2069]/g, '');

  if (RIGHT_TO_LEFT.test(loose)) {
    return `\u2068${bare}\u2069`;
  }

  // Parts that are isolated already stay so, unless a stray control could pair with ours.
  return /[\u2068\u2069]/.test(loose) ? isolate(bare) : plain;
}

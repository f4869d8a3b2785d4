const LOOKALIKES: Partial<Record<string, string>> = {
  '0': 'o',
  '1': 'i',
  '3': 'e',
  '4': 'a',
  '5': 's',
  '7': 't',
  '@': 'a',
  $: 's',
  // A 1 stands for either letter.
  l: 'i',
};

/** `Müller & Co`, `muller-co` and `Mu11erC0` all come out the same. */
function fold(text: string): string {
  return Array.from(text.normalize('NFKD').toLowerCase(), (letter) => LOOKALIKES[letter] ?? letter)
    .join('')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function findForbiddenWord(password: string, words: string[]): string | undefined {
  const folded = fold(password);

  return words.find((word) => fold(word) !== '' && folded.includes(fold(word)));
}

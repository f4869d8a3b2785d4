import english from '@locales/en/server/importColumns';
import { languages } from '@locales/languages';
import { defineServerTexts } from '@locales/serverTexts';
import { toSearchText } from '@server/platform/lists/search';

import { knownHeadings, type Meaning } from './knownHeadings';

export interface Recognition {
  meaning: Meaning;
  /** Lower is better. */
  rank: number;
}

const LONGEST_HEADING = 200;
const BRACKETED = /\([^)]*\)|\[[^\]]*\]|【[^】]*】|\{[^}]*\}/g;
const MARKS =
  /\b(required|optional|mandatory|read only|pflichtfeld|erforderlich|obligatoire|obligatorio|obbligatorio|obrigatorio|verplicht)\b|必填项?|[选選]填|^(user|profile)\./g;
const PLURAL_ENDING = /(e?s|e?n|r)$/;

/** Words which show that a column is about another person, or another address. */
const SOMETHING_ELSE =
  /manager|supervisor|vorgesetzt|responsab|assistant|emergency|spouse|partner|sponsor|created|modified|invited|approved|recovery|personal|personnel|priv[ae]|home|second|alternat|other|former|previous|upload only|\bnew\b|上[级級]|主管|[个個私]人|[备備]用|[紧緊]急/;

const lettersOf = (folded: string): string => folded.replace(/[^\p{L}\p{N}]/gu, '');
const textsIn = defineServerTexts('server/importColumns', english);
const byLetters = new Map<string, Recognition>();

function learn(headings: string, recognition: Recognition): void {
  for (const letters of headings.split(',').map((heading) => lettersOf(toSearchText(heading)))) {
    if (letters !== '' && !byLetters.has(letters)) {
      byLetters.set(letters, recognition);
    }
  }
}

for (const [meaning, lines] of Object.entries(knownHeadings) as [Meaning, string[]][]) {
  lines.forEach((headings, rank) => learn(headings, { meaning, rank }));
}

// Each language of the console adds its own, which hold whatever the user's language.
for (const meaning of Object.keys(english) as (keyof typeof english)[]) {
  languages.forEach((language) => learn(textsIn(language)(meaning), { meaning, rank: 1 }));
}

function lookUp(folded: string): Recognition | undefined {
  const letters = lettersOf(folded);
  const singulars = [letters, letters.replace(/[snr]$/, ''), letters.replace(PLURAL_ENDING, '')];

  // Such as "sns" or "dns", which are not plurals.
  return singulars
    .filter((each) => each === letters || each.length > 2)
    .map((each) => byLetters.get(each))
    .find(Boolean);
}

export function isAboutSomethingElse(heading: string): boolean {
  return SOMETHING_ELSE.test(toSearchText(heading.slice(0, LONGEST_HEADING)));
}

/** What a heading means, whatever its language, its marks and the remarks in its brackets. */
export function recognise(heading: string): Recognition | undefined {
  if (heading.length > LONGEST_HEADING || heading.includes('@')) {
    return undefined;
  }

  const folded = toSearchText(heading).replace(MARKS, '');
  const plain = folded.replace(BRACKETED, '');
  const whole = lookUp(folded);

  if (whole !== undefined || SOMETHING_ELSE.test(folded.match(BRACKETED)?.join() ?? '')) {
    return whole;
  }

  // Entra's template names the attribute in brackets: "User name [userPrincipalName]".
  const attribute = lookUp(/\[(\w+)\]/.exec(folded)?.[1] ?? '');

  return lookUp(plain) ?? attribute ?? recogniseBilingual(plain);
}

/** Such as "姓名 Name" or "Nom / Name". Every part must mean the same. */
function recogniseBilingual(folded: string): Recognition | undefined {
  const [first, ...others] = (folded.match(/\p{Script=Han}+|[^\p{Script=Han}/|\n]+/gu) ?? [])
    .filter(lettersOf)
    .map(lookUp);

  return others.every((other) => other?.meaning === first?.meaning) ? first : undefined;
}

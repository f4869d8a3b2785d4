// A separate entry, which runs while the app downloads. It counts towards the script budget, so it
// imports only constants and formats.
import { LANGUAGE_KEY, THEME_KEY, UNFINISHED_SIGN_OUT_KEY } from '@client/ui/deviceKeys';
import { dayFormat, localeFor, moneyFormat } from '@client/ui/texts/intlFormats';
import { FIRST_SCREEN_ELEMENT_ID } from '@contract/http/firstScreen';

/** Shows the page that the server rendered. React's first commit replaces it. */
function show({ content, dataset, lang }: HTMLTemplateElement): void {
  const { language = '' } = dataset;
  const locale = localeFor(language);
  const chosenLanguage = localStorage.getItem(LANGUAGE_KEY);
  const theme = localStorage.getItem(THEME_KEY);

  // The server assumed a wide window, and could not see this device's storage.
  if (
    !matchMedia('(min-width:900px)').matches ||
    localStorage.getItem(UNFINISHED_SIGN_OUT_KEY) ||
    (chosenLanguage && chosenLanguage !== `"${language}"`)
  ) {
    return;
  }

  const day = dayFormat(locale);

  for (const element of content.querySelectorAll<HTMLElement>('*')) {
    const { style, currency = '', day: instant, amount } = element.dataset;

    if (style) {
      element.style.cssText = style;
    }

    // Only the browser knows its time zone and its variant of the language.
    if (instant) {
      element.textContent = day.format(new Date(instant));
    }

    if (amount) {
      element.textContent = moneyFormat(locale, amount, currency).format(
        amount as Intl.StringNumericLiteral,
      );
    }

    // Links work without React. What was typed or clicked anywhere else would be lost.
    if (element.matches('button,input,select')) {
      element.toggleAttribute('disabled', true);
    }
  }

  const isDark =
    theme === 'dark' || (theme !== 'light' && matchMedia('(prefers-color-scheme:dark)').matches);

  document.documentElement.toggleAttribute(isDark ? 'data-dark' : 'data-light', true);
  document.documentElement.lang = lang;
  document.getElementById('root')?.append(content);
}

// The first use of `Intl` loads time zone and locale data, which would otherwise delay React's
// first render on every page.
dayFormat('en').format();
moneyFormat('en', '0', 'USD').format(0);

const template = document.getElementById(FIRST_SCREEN_ELEMENT_ID);

template?.remove();

try {
  if (template) {
    show(template as HTMLTemplateElement);
  }
} catch {
  // Storage is blocked, so the reader's choices are unknown. React shows the page.
}

import type { Person } from './fakeProvider';

/** Replaces a provider's sign-in form. Each link is `base` followed by a subject, or `cancel`. */
export function choicePage(people: Record<string, Person>, base: string): string {
  const links = Object.entries(people).map(
    ([subject, { name, email = '' }]) => `<p><a href="${base}${subject}">${name}</a> ${email}</p>`,
  );

  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Sample provider</title>
<main style="font: 16px/1.5 system-ui; max-width: 24rem; margin: 12vh auto; padding: 1rem">
<h1>Sample provider</h1>
<p>This stands in for a real one. Choose a sample account.</p>
${links.join('\n')}
<p><a href="${base}cancel">Cancel</a></p>
</main>`;
}

/** Chooses `subject` at a fake provider, and returns the query string of its redirect. */
export async function visit(address: string, subject: string): Promise<string> {
  const cookies: string[] = [];
  let url = new URL(address);

  while (!url.pathname.startsWith('/connect/')) {
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { cookie: cookies.join('; ') },
    });
    const location = response.headers.get('location');
    const page = await response.text();

    cookies.unshift(...response.headers.getSetCookie().map((line) => line.replace(/;.*/, '')));

    if (location) {
      url = new URL(location, url);
    } else if (response.ok && !url.searchParams.has('as')) {
      url.searchParams.set('as', subject);
    } else {
      throw new Error(`The fake provider responded with ${response.status}: ${page}`);
    }
  }

  return url.search;
}

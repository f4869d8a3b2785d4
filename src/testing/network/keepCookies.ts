/** Applies a response's `Set-Cookie` lines. A cookie with no value is deleted. */
export function keepCookies(cookies: Map<string, string>, headers: Headers): void {
  for (const line of headers.getSetCookie()) {
    const [, name = '', value] = /^([^=]+)=([^;]*)/.exec(line) ?? [];

    if (value) {
      cookies.set(name, value);
    } else {
      cookies.delete(name);
    }
  }
}

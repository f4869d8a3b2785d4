/** The request and response fields that hold secrets. In a response, `code` is an error code. */
const SENT = /password|secret|token|jwt|signature|clientData|attestationObject|^code$|^state$/i;
const RECEIVED = /^(secret|key|uri|token|jwt|link|recoveryCodes|challenge)$/;

/** Shorter values, such as a code typed as `wrong`, would match by chance. */
const MIN_SECRET_LENGTH = 6;

/** Collects the secrets in a browser's traffic, to look for them in what Redux DevTools was given. */
export class SecretWatch {
  private readonly secrets = new Set<string>();

  noteRequest(url: string, body: string | null): void {
    this.collect(body, SENT);
    this.collect(JSON.stringify(Object.fromEntries(new URL(url).searchParams)), SENT);
  }

  async noteResponse(method: string, url: string, readBody: () => Promise<string>): Promise<void> {
    // Request types and roles have a `key` too, which is not a secret.
    if (method === 'POST' && !/\/api\/(request|role)/.test(url)) {
      this.collect(await readBody().catch(() => null), RECEIVED);
    }
  }

  foundIn(texts: string[]): string[] {
    return [...this.secrets].filter(
      (secret) => secret.length >= MIN_SECRET_LENGTH && texts.some((text) => text.includes(secret)),
    );
  }

  private collect(json: string | null, names: RegExp): void {
    try {
      JSON.parse(json ?? '', (name, value: unknown) => {
        if (names.test(name)) {
          [value].flat().forEach((each) => typeof each === 'string' && this.secrets.add(each));
        }

        return value;
      });
    } catch {
      // Not JSON, so it has no fields.
    }
  }
}

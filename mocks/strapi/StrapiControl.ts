export interface StrapiUserValues {
  email: string;
  username?: string;
  password?: string;
  /** `manager` may read roles; `authenticated`, the default, may not. */
  role?: 'authenticated' | 'manager';
  confirmed?: boolean;
  blocked?: boolean;
}

/** Lets a test do what an admin would do in Strapi's panel, on the real Strapi or the fake. */
export abstract class StrapiControl {
  url = '';

  abstract stop(): Promise<void>;

  configure(settings: { consoleUrl: string; confirmsEmail: boolean }): Promise<void> {
    return this.control('settings', settings);
  }

  /** Creates or updates the user with this email address. */
  saveUser(values: StrapiUserValues): Promise<void> {
    return this.control('users', values);
  }

  private async control(name: string, body: object): Promise<void> {
    const response = await fetch(`${this.url}/control/${name}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

    if (!response.ok) {
      throw new Error(`Strapi refused the ${name}: ${await response.text()}`);
    }
  }
}

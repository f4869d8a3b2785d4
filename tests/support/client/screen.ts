// What a user sees and does on the rendered app. Each step waits for its element.
import { expect } from '@jest/globals';
import { type ByRoleOptions, configure, fireEvent, waitFor, within } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';

import { TEST_PASSWORD } from '@testing/TemporaryServer';

type Name = string | RegExp;

configure({
  asyncUtilTimeout: Number(process.env.COUNTERSIGN_TIMEOUT_MS),
  // Every attempt of a wait makes an error, and printing the page for each would be most of the time.
  getElementError: (message) => new Error(message ?? ''),
});

export const user = userEvent.setup({ delay: null, pointerEventsCheck: 0, skipHover: true });

/** Without the invisible marks around what a user wrote, and with plain spaces. */
function plain(text: string | null): string {
  return (text ?? '')
    .replace(/[\u2066-\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

function matches(text: string | null, name: Name): boolean {
  return typeof name === 'string' ? plain(text) === name : name.test(plain(text));
}

/** Retries until `check` does not throw. */
export function until<Value>(check: () => Value | Promise<Value>): Promise<Value> {
  return waitFor(check, {
    onTimeout: (error) =>
      Object.assign(error, { message: `${error.message}\n\n${plain(document.body.textContent)}` }),
  });
}

/** A part of the page, which is looked up again at each step. */
export class Part {
  constructor(
    private readonly queryAll: () => HTMLElement[],
    private readonly what: string,
  ) {}

  role(role: string, name?: Name, options: ByRoleOptions = {}): Part {
    return this.inside(`${role} ${name ?? ''}`, (element) =>
      within(element).queryAllByRole(role, {
        ...options,
        name: name && ((text) => matches(text, name)),
      }),
    );
  }

  /** By its label, since a password field has no role. */
  field(label: string): Part {
    return this.inside(`field ${label}`, (element) =>
      within(element).queryAllByLabelText(
        (text) => plain(text).replace(/ ?Optional$/, '') === label,
        {
          selector: 'input, select, textarea',
        },
      ),
    );
  }

  /** The elements whose own text includes this. */
  text(text: Name): Part {
    return this.inside(`text ${text}`, (element) =>
      within(element).queryAllByText((own) =>
        typeof text === 'string' ? plain(own).includes(text) : matches(own, text),
      ),
    );
  }

  /** Those that have this text somewhere in them. */
  having(text: string): Part {
    return this.inside(text, (element) =>
      plain(element.textContent).includes(text) ? [element] : [],
    );
  }

  /** Negative numbers count from the end. */
  at(index: number): Part {
    return new Part(() => [this.queryAll().at(index) ?? []].flat(), `${this.what} [${index}]`);
  }

  /** Waits until there is exactly one, for which `check` does not throw. */
  find<Element extends HTMLElement = HTMLInputElement>(
    check?: (element: Element) => void,
  ): Promise<Element> {
    return until(() => {
      const found = this.queryAll() as Element[];

      if (found.length !== 1 || !found[0]) {
        throw new Error(`There are ${found.length} of: ${this.what}`);
      }

      check?.(found[0]);

      return found[0];
    });
  }

  async expectShown(): Promise<void> {
    await this.find();
  }

  expectAbsent(): Promise<void> {
    return this.expectTexts([]);
  }

  /** One for each match, in order. */
  expectTexts(texts: Name[]): Promise<void> {
    return until(() =>
      expect(this.queryAll().map(({ textContent }) => plain(textContent))).toEqual(
        texts.map((text) => (typeof text === 'string' ? text : expect.stringMatching(text))),
      ),
    );
  }

  async expectToContain(text: Name): Promise<void> {
    await this.find(({ textContent }) => expect(plain(textContent)).toMatch(text));
  }

  async expectValue(value: string): Promise<void> {
    await this.find((input) => expect(input.value).toBe(value));
  }

  async expectDescription(text: Name): Promise<void> {
    await this.find((element) => {
      const ids = element.getAttribute('aria-describedby')?.split(' ') ?? [];
      const description = plain(
        ids.map((id) => document.getElementById(id)?.textContent).join(' '),
      );

      expect(description).toEqual(typeof text === 'string' ? text : expect.stringMatching(text));
    });
  }

  async expectFocused(): Promise<void> {
    await this.find((element) => expect(element.matches(':focus')).toBe(true));
  }

  async click(): Promise<void> {
    await user.click(await this.findEnabled());
  }

  /** Replaces the value in one edit, as pasting does. */
  async fill(value: string): Promise<void> {
    const input = await this.findEnabled();

    input.focus();
    fireEvent.input(input, { target: { value } });
  }

  async select(option: string): Promise<void> {
    await user.selectOptions(await this.findEnabled(), await this.role('option', option).find());
  }

  private findEnabled(): Promise<HTMLInputElement> {
    return this.find((input) => expect(input.disabled || input.readOnly).toBeFalsy());
  }

  private inside(what: string, query: (element: HTMLElement) => HTMLElement[]): Part {
    return new Part(() => this.queryAll().flatMap(query), `${this.what} > ${what}`);
  }
}

export const page = new Part(() => [document.body], 'page');
export const dialog = page.role('dialog');
export const alert = page.role('alert');
export const sidebar = page.role('navigation', 'Main');
export const signInModal = page.role('dialog', 'Your session has ended');

export const heading = (name: string): Part => page.role('heading', name, { level: 1 });
export const press = (name: Name, part = page): Promise<void> => part.role('button', name).click();

export async function signIn(
  form: Part,
  identifier: string,
  password = TEST_PASSWORD,
): Promise<void> {
  await form.field('Email or username').fill(identifier);
  await form.field('Password').fill(password);
  await press('Sign in', form);
}

export async function signOut(): Promise<void> {
  await press('Account menu');
  await page.role('menuitem', 'Sign out').click();
}

export async function fillOrder(title: string, amount = '420', description = ''): Promise<void> {
  await page.field('Title').fill(title);
  await page.field('Amount').fill(amount);
  await page.field('Description').fill(description);
}

export const submitOrder = (): Promise<void> => press('Submit request');

/** Picks a file. The input is hidden behind a button, which jsdom cannot open. */
export async function attach(name: string, content: string | Uint8Array): Promise<void> {
  const input = await new Part(
    () => [...document.querySelectorAll<HTMLElement>('[type=file]')],
    'file input',
  )
    .at(0)
    .find();

  await user.upload(input, new File([Buffer.from(content)], name));
}

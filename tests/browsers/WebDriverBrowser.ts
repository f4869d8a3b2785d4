import { spawn, type ChildProcess } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

import { Builder, By, until } from 'selenium-webdriver';

import { TEST_PASSWORD } from '@testing/TemporaryServer';

import { eventually } from '../support/eventually';
import { findFreePort } from '../support/findFreePort';

export type Engine = 'firefox' | 'webkit';

/** Longer than an upload takes to notice a stall, which is how WebKit meets a changed file. */
const WAIT_MS = 60_000;

/** Where `.ci/install` puts it, if the system has none. */
const LOCAL_GECKODRIVER = path.join(__dirname, '../../.cache/geckodriver/bin/geckodriver');

function findMiniBrowser() {
  return readdirSync('/usr/lib')
    .flatMap((folder) =>
      ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
    )
    .find((file) => existsSync(file));
}

const engines = {
  firefox: (port: number) => ({
    command: [
      existsSync(LOCAL_GECKODRIVER) ? LOCAL_GECKODRIVER : 'geckodriver',
      '--host',
      '127.0.0.1',
      '--port',
      String(port),
    ],
    capabilities: { browserName: 'firefox', 'moz:firefoxOptions': { args: ['-headless'] } },
  }),
  webkit: (port: number) => ({
    command: [
      'xvfb-run',
      '--auto-servernum',
      'WebKitWebDriver',
      '--host=127.0.0.1',
      `--port=${port}`,
    ],
    capabilities: {
      browserName: 'MiniBrowser',
      'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
    },
  }),
};

/** Debian's own Firefox or WebKit. Playwright drives only its patched builds of them. */
export class WebDriverBrowser {
  private constructor(
    readonly driver,
    private readonly child: ChildProcess,
  ) {}

  static async start(engine: Engine) {
    const port = await findFreePort();
    const { command, capabilities } = engines[engine](port);
    const url = `http://127.0.0.1:${port}`;
    // WebKit's sandbox cannot start as root.
    const asRoot = process.getuid?.() === 0 && { WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: '1' };
    const child = spawn(command[0], command.slice(1), {
      detached: true,
      stdio: 'ignore',
      env: { ...process.env, ...asRoot },
    });

    try {
      await eventually(`${command[0]} to listen`, () =>
        fetch(`${url}/status`).then(
          ({ ok }) => ok,
          () => false,
        ),
      );

      return new WebDriverBrowser(
        await new Builder().usingServer(url).withCapabilities(capabilities).build(),
        child,
      );
    } catch (error) {
      process.kill(-child.pid);

      throw error;
    }
  }

  async close() {
    await this.driver.quit().finally(() => process.kill(-this.child.pid));
  }

  find(xpath: string) {
    return this.driver.wait(until.elementLocated(By.xpath(xpath)), WAIT_MS);
  }

  see(text: string) {
    return this.find(`//*[contains(text(), "${text}")]`);
  }

  field(label: string) {
    return this.find(`//*[@id = //label[normalize-space() = "${label}"]/@for]`);
  }

  async type(label: string, text: string) {
    await (await this.field(label)).sendKeys(text);
  }

  async click(name: string) {
    const button = await this.find(
      `//button[normalize-space() = "${name}" or @aria-label = "${name}"]`,
    );

    // The upload tray may cover it.
    await this.driver.executeScript('arguments[0].scrollIntoView({ block: "center" })', button);
    await button.click();
  }

  async pick(file: string) {
    await (await this.find('//input[@type = "file"]')).sendKeys(file);
  }

  async signIn(identifier: string) {
    await this.type('Email or username', identifier);
    await this.type('Password', TEST_PASSWORD);
    await this.click('Sign in');
  }
}

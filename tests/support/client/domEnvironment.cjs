// Node's environment with a jsdom window beside it, so that the server and the app run in one test.
// Jest's own jsdom environment would take away the streams, timers and buffers that the server needs.
const jsdom = require('jest-environment-jsdom');
const node = require('jest-environment-node');

/** The window's globals that the app and its libraries use without `window.`. */
const GLOBALS = `window document navigator location localStorage matchMedia getComputedStyle
  requestAnimationFrame cancelAnimationFrame Node Element HTMLElement HTMLInputElement
  HTMLTextAreaElement HTMLSelectElement HTMLButtonElement HTMLFormElement DocumentFragment ShadowRoot
  Event MutationObserver`.split(/\s+/);

const INLINE = /^(a|b|bdi|code|del|em|i|ins|mark|span|strong|time)$/;

module.exports = class DomEnvironment extends node.TestEnvironment {
  /** @param {ConstructorParameters<typeof node.TestEnvironment>} args */
  constructor(...args) {
    super(...args);
    this.dom = new jsdom.TestEnvironment(...args);

    const window = this.dom.global;

    fillGaps(window);
    dropStyles(window);

    for (const name of GLOBALS) {
      Object.defineProperty(this.global, name, { configurable: true, get: () => window[name] });
    }

    // Node's cannot read a form, and the window's cannot be sent.
    this.global.FormData = class extends FormData {
      /** @param {HTMLFormElement} [form] */
      constructor(form) {
        super();
        new window.FormData(form).forEach((value, name) => this.append(name, value));
      }
    };

    // React, MUI and Redux Toolkit as they ship, without their slow checks.
    this.global.process.env.NODE_ENV = 'production';
  }

  /** @override */
  async teardown() {
    await this.dom.teardown();
    await super.teardown();
  }
};

/** @param {Window & typeof globalThis} window */
function fillGaps(window) {
  const ignore = () => undefined;

  Object.assign(window, {
    scrollTo: ignore,
    /** A wide window. @param {string} query */
    matchMedia: (query) =>
      Object.assign(new window.EventTarget(), {
        matches: query.includes('min-width'),
        addListener: ignore,
        removeListener: ignore,
      }),
  });
  window.Element.prototype.scrollIntoView = ignore;

  // jsdom refuses Node's `AbortSignal`.
  for (const target of /** @type {EventTarget[]} */ ([window, window.EventTarget.prototype])) {
    const { addEventListener } = target;

    target.addEventListener = function (type, listener, options) {
      const { signal, ...rest } = typeof options === 'object' ? options : { capture: options };

      signal?.addEventListener('abort', () => this.removeEventListener(type, listener, rest));
      addEventListener.call(this, type, listener, rest);
    };
  }
}

/**
 * A query by role asks for the style of every element, and jsdom would match each against every
 * rule. So only `style` attributes count.
 *
 * @param {Window & typeof globalThis} window
 */
function dropStyles(window) {
  window.CSSStyleSheet.prototype.insertRule = () => 0;

  window.getComputedStyle = (element) => {
    const { style } = /** @type {HTMLElement} */ (element);
    /** @type {Record<string, string>} */
    const computed = {
      display: style.display || (INLINE.test(element.localName) ? 'inline' : 'block'),
      visibility: style.visibility,
    };

    return /** @type {CSSStyleDeclaration} */ (
      new Proxy(
        { getPropertyValue: (/** @type {string} */ name) => computed[name] ?? '' },
        { get: (target, name) => Reflect.get(target, name) ?? computed[String(name)] ?? '' },
      )
    );
  };
}

import type { Font } from 'fontkit';
import { LineBreaker } from 'linebreak';

import { openFont, type FontName } from './openFont';

export interface Style {
  size: number;
  isBold?: boolean;
  colour?: string;
  align?: 'right';
}

/** Text in one font. */
export interface Run {
  text: string;
  font: FontName;
  width: number;
}

/** Scripts that run left to right and need no shaping, which is all that is laid out here. */
const SIMPLE_SCRIPT =
  /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\p{sc=Common}\p{sc=Inherited}]$/u;

/** A letter with its accents. A longer run of accents is split. */
const CLUSTER = /[^]\p{M}{0,8}/gu;

const MAX_SHOWN_CODES = 6;

/** Breaks text into lines, and each line into runs of the fonts that can draw it. */
export class Typesetter {
  /** Some text had to be replaced by a note. */
  hasUndrawn = false;

  private readonly fonts = new Map<FontName, Font>();

  constructor(
    private readonly document: PDFKit.PDFDocument,
    private readonly describeUndrawn: (codes: string) => string,
  ) {}

  async wrap(text: string, style: Style, width: number): Promise<Run[][]> {
    const plain = text
      .normalize('NFC')
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
      .replaceAll('\t', '    ');

    const lines: Run[][] = [];

    await this.load(style.isBold ? 'bold' : 'regular');

    for (const paragraph of plain.split(/\r\n|[\n\v\f\r\u0085\u2028\u2029]/)) {
      const drawable = await this.replaceUndrawable(paragraph, style);

      lines.push(...this.breakLines(drawable, style, width));
    }

    return lines;
  }

  private async load(name: FontName): Promise<void> {
    if (!this.fonts.has(name)) {
      const font = await openFont(name);

      this.fonts.set(name, font);
      // PDFKit takes a fontkit font, which its types do not say.
      this.document.registerFont(name, font as unknown as Buffer);
    }
  }

  private fontFor(cluster: string, { isBold }: Style): FontName | undefined {
    return ([isBold ? 'bold' : 'regular', 'chinese'] as const).find((name) =>
      Array.from(cluster).every(
        (character) =>
          SIMPLE_SCRIPT.test(character) &&
          !/\p{Cc}/u.test(character) &&
          this.fonts.get(name)?.hasGlyphForCodePoint(character.codePointAt(0) ?? 0),
      ),
    );
  }

  /** A text that no font can draw becomes one note, with its first code points. */
  private async replaceUndrawable(text: string, style: Style): Promise<string> {
    const clusters = text.match(CLUSTER) ?? [];
    let [result, undrawn] = ['', ''];

    // The Chinese font is large, so it is loaded only for text that needs it.
    if (clusters.some((cluster) => !this.fontFor(cluster, style))) {
      await this.load('chinese');
    }

    for (const cluster of [...clusters, '']) {
      if (cluster !== '' && (!this.fontFor(cluster, style) || (undrawn && cluster === ' '))) {
        undrawn += cluster;
      } else {
        result += (undrawn && this.noteFor(undrawn)) + cluster;
        undrawn = '';
      }
    }

    return result;
  }

  private noteFor(text: string): string {
    const characters = Array.from(text.replaceAll(' ', ''));

    const codes = characters
      .slice(0, MAX_SHOWN_CODES)
      .map((each) => `U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`);

    const rest = characters.length > MAX_SHOWN_CODES ? ' …' : '';

    this.hasUndrawn = true;

    return `[${this.describeUndrawn(codes.join(' ') + rest)}]${text.endsWith(' ') ? ' ' : ''}`;
  }

  private breakLines(text: string, style: Style, width: number): Run[][] {
    const breaker = new LineBreaker(text);
    const lines: string[] = [];
    let [line, used, start] = ['', 0, 0];

    const widthOf = (part: string): number =>
      this.toRuns(part, style).reduce((sum, run) => sum + run.width, 0);

    for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
      const word = text.slice(start, next.position);

      start = next.position;

      // A word that is wider than the column, such as a link, is broken anywhere.
      for (const part of widthOf(word.trimEnd()) > width ? (word.match(CLUSTER) ?? []) : [word]) {
        if (line !== '' && used + widthOf(part.trimEnd()) > width) {
          lines.push(line);
          [line, used] = ['', 0];
        }

        line += part;
        used += widthOf(part);
      }
    }

    return [...lines, line].map((each) => this.toRuns(each.trimEnd(), style));
  }

  private toRuns(text: string, style: Style): Run[] {
    const runs: Omit<Run, 'width'>[] = [];

    for (const cluster of text.match(CLUSTER) ?? []) {
      const font = this.fontFor(cluster, style) ?? 'regular';
      const last = runs.at(-1);

      if (last?.font === font) {
        last.text += cluster;
      } else {
        runs.push({ text: cluster, font });
      }
    }

    return runs.map((run) => ({
      ...run,
      width: this.document.font(run.font, style.size).widthOfString(run.text),
    }));
  }
}

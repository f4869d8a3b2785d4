import { setImmediate } from 'node:timers/promises';

import PDFDocument from 'pdfkit';

import { Typesetter, type Run, type Style } from './Typesetter';

/** A4, in points. */
const PAGE = { width: 595.28, height: 841.89, margin: 52 };
const BOTTOM = PAGE.height - PAGE.margin - 12;
const COLUMN_GAP = 10;
const LINE_HEIGHT = 1.45;
const MIN_OUTLINED_SIZE = 12;

export const GREY = '#555e6d';

export interface Cell extends Style {
  text: string;
  /** Its part of the page's width. The default is all of it. */
  share?: number;
}

interface Options {
  title: string;
  language: string;
  madeAt: Date;
  footer: (page: number) => string;
  describeUndrawn: (codes: string) => string;
}

/** Flows rows of text down the pages of a PDF, whose bytes can be taken as it grows. */
export class Pages {
  readonly typesetter: Typesetter;

  private readonly document: PDFKit.PDFDocument;
  private count = 0;
  private y = BOTTOM;

  constructor(private readonly options: Options) {
    this.document = new PDFDocument({
      autoFirstPage: false,
      // Without this it would load Helvetica's metrics from its own folder.
      font: '',
      lang: options.language,
      displayTitle: true,
      info: { Title: options.title, Creator: 'Countersign', CreationDate: options.madeAt },
    });

    this.typesetter = new Typesetter(this.document, options.describeUndrawn);
  }

  /** Cells side by side. A row that is too tall goes on over the page. */
  async row(cells: Cell[], spaceAfter = 3): Promise<void> {
    const height = Math.max(...cells.map(({ size }) => size)) * LINE_HEIGHT;
    const columns = [];
    let x = PAGE.margin;

    for (const cell of cells) {
      const full = (cell.share ?? 1) * (PAGE.width - 2 * PAGE.margin);
      const width = cell === cells.at(-1) ? full : full - COLUMN_GAP;

      columns.push({ cell, x, width, lines: await this.typesetter.wrap(cell.text, cell, width) });
      x += full;
    }

    const lineCount = Math.max(...columns.map(({ lines }) => lines.length));

    for (let index = 0; index < lineCount; index += 1) {
      await this.makeRoom(height);

      for (const { cell, lines, ...box } of columns) {
        this.draw(lines[index] ?? [], cell, { ...box, y: this.y + height * 0.75 });
      }

      this.y += height;
    }

    this.y += spaceAfter;

    // Other calls are served between rows.
    await setImmediate();
  }

  space(points: number): void {
    this.y += points;
  }

  rule(): void {
    this.document
      .moveTo(PAGE.margin, this.y)
      .lineTo(PAGE.width - PAGE.margin, this.y)
      .lineWidth(0.5)
      .stroke('#c9ced6');

    this.y += 4;
  }

  /** Starts a page unless this one has that much left. */
  async makeRoom(points: number): Promise<void> {
    if (this.y + points <= BOTTOM) {
      return;
    }

    const style: Style = { size: 7.5, colour: GREY };
    const width = PAGE.width - 2 * PAGE.margin;
    const [footer = []] = await this.typesetter.wrap(
      this.options.footer(++this.count),
      style,
      width,
    );

    this.document.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
    this.draw(footer, style, { x: PAGE.margin, y: PAGE.height - PAGE.margin + 16, width });
    this.y = PAGE.margin;
  }

  /** The bytes of the pages that have been finished since the last call. */
  *take(): Generator<Buffer> {
    let chunk: Buffer | null;

    while ((chunk = this.document.read() as Buffer | null)) {
      yield chunk;
    }
  }

  async *end(): AsyncGenerator<Buffer> {
    this.document.end();
    yield* this.document as AsyncIterable<Buffer>;
  }

  private draw(runs: Run[], style: Style, box: { x: number; y: number; width: number }): void {
    const { size, colour = '#14181f', align, isBold } = style;
    const width = runs.reduce((sum, run) => sum + run.width, 0);
    let x = align === 'right' ? box.x + box.width - width : box.x;

    for (const run of runs) {
      // The Chinese font comes in one weight, so an outline stands in for bold. It would blur small text.
      const stroke = isBold && run.font === 'chinese' && size >= MIN_OUTLINED_SIZE;

      this.document.font(run.font, size).fillColor(colour);

      if (stroke) {
        this.document.strokeColor(colour).lineWidth(size / 40);
      }

      this.document.text(run.text, x, box.y, {
        lineBreak: false,
        baseline: 'alphabetic',
        fill: true,
        stroke,
      });

      x += run.width;
    }
  }
}

import type { LineItem } from '@contract/requests/fieldValues';
import { kindOf } from '@contract/requests/kinds/registry';
import { totalOf } from '@contract/requests/lineItems';
import { decimalsOf } from '@contract/requests/money';
import { numberOf } from '@contract/requests/requests';
import { localise } from '@contract/requests/requestTypes';
import english from '@locales/en/server/record';
import exportEnglish from '@locales/en/server/requestExport';
import { formatDecimal } from '@locales/formatDecimal';
import type { Language } from '@locales/languages';
import { defineServerTexts } from '@locales/serverTexts';
import type { Translate } from '@locales/translate';
import { sha256, type ChainEntry, type SignedContent } from '@server/modules/requests';
import { toLocalTime } from '@server/platform/lists/calendar';

import { attachmentKey, type RequestRecord } from '../readRecord';
import { GREY, Pages, type Cell } from './Pages';

const textsIn = defineServerTexts('server/record', english);
const labelsIn = defineServerTexts('server/requestExport', exportEnglish);

const BODY = { size: 9.5 };
const NOTE = { size: 8, colour: GREY };
const LABEL_SHARE = 0.24;

export interface Reader {
  language: Language;
  timeZone: string;
}

/** The parts of a record's PDF. All that they show comes from the signed entries. */
export class RecordLayout {
  readonly pages: Pages;

  private readonly t: Translate<typeof english>;
  private readonly label: Translate<typeof exportEnglish>;

  constructor(
    private readonly record: RequestRecord,
    private readonly reader: Reader,
  ) {
    const t = textsIn(reader.language);
    const title = t('title', { number: numberOf(record.content) });

    this.t = t;
    this.label = labelsIn(reader.language);

    this.pages = new Pages({
      title,
      language: reader.language,
      madeAt: new Date(record.exportedAt),
      footer: (page) => `${title}  ·  ${t('page', { page })}`,
      describeUndrawn: (codes) => t('undrawn', { codes }),
    });
  }

  async summary(): Promise<void> {
    const { t, label, pages } = this;
    const { content, status, filing, exportedAt, hasSealedEntries } = this.record;

    await pages.row([{ text: t('title', { number: numberOf(content) }), ...BODY, colour: GREY }]);
    await pages.row([{ text: content.title, size: 17, isBold: true }], 8);
    await this.fact(label('status'), label(status), { isBold: true });
    await this.fact(label('type'), this.localised(content.type.name));
    await this.amount(content);
    await this.fact(label('author'), filing.actor?.name ?? '');
    await this.fact(label('createdAt'), this.time(filing.at));

    await this.fact(
      t('exportedAt'),
      `${this.time(new Date(exportedAt).toISOString())}  (${t('timeZone', { zone: this.reader.timeZone })})`,
    );

    if (hasSealedEntries) {
      await pages.row([{ text: t('sealedNote'), ...NOTE }]);
    }
  }

  async round(content: SignedContent): Promise<void> {
    const { t, label } = this;
    const { round, description, fields, attachments, currency } = content;
    const count = this.record.content.round;

    await this.heading(
      count === 1 ? t('content') : t(round < count ? 'formerRound' : 'round', { round, count }),
    );

    await this.fact(label('title'), content.title);
    await this.amount(content);

    if (description !== '') {
      await this.fact(label('description'), description);
    }

    for (const field of fields) {
      await this.field(field, currency);
    }

    if (attachments.length > 0) {
      await this.subheading(t('attachments'));
    }

    for (const file of attachments) {
      const path = this.record.attachments.get(attachmentKey(file))?.path;

      await this.pages.makeRoom(40);
      await this.pages.row([{ text: file.name, ...BODY }], 0);

      await this.pages.row([
        {
          text: `${t('bytes', { count: file.size })}  ·  ${path}\nSHA-256 ${file.sha256}`,
          ...NOTE,
        },
      ]);
    }

    await this.subheading(t('history'));
  }

  async entry(entry: ChainEntry): Promise<void> {
    const { t } = this;
    const { kind, actor, onBehalfOf, assignee, step, comment, passkey, sealedAt } = entry;
    const own = actor?.name ?? '';
    const name = onBehalfOf ? t('onBehalf', { name: own, absentee: onBehalfOf.name }) : own;
    const isDecision = ['approved', 'rejected', 'returned'].includes(kind);

    const notes = [
      t('entry', { position: entry.position }),
      step && t('step', { step: this.localised(step) }),
      sealedAt && t('sealedAt', { time: this.time(sealedAt) }),
      passkey && t('signedWithPasskey'),
    ];

    const lines = [
      notes.filter(Boolean).join('  ·  '),
      passkey && t('passkey', { fingerprint: sha256(Buffer.from(passkey.publicKey, 'base64')) }),
    ];

    await this.pages.makeRoom(44);

    await this.fact(
      this.time(entry.at),
      t(kind, { name, assignee: assignee?.name ?? '' }),
      { isBold: isDecision },
      0,
    );

    await this.fact('', lines.filter(Boolean).join('\n'), NOTE, comment ? 1 : 5);

    if (comment) {
      await this.fact('', t('comment', { comment }), {}, 5);
    }
  }

  async closing(): Promise<void> {
    const { t, pages } = this;
    const { id, head, key } = this.record;

    await pages.makeRoom(150);
    await this.heading(t('verification'));
    await this.fact(t('requestId'), id, { size: 8.5 });
    await this.fact(t('head', { position: head.position }), head.hash, { size: 8.5 });
    await this.fact(t('key'), key.fingerprint, { size: 8.5 });
    await pages.row([{ text: t('howToVerify'), ...NOTE }]);

    if (pages.typesetter.hasUndrawn) {
      await pages.row([{ text: t('undrawnNote'), ...NOTE }]);
    }

    await pages.row([{ text: t('end'), ...NOTE }]);
  }

  private field(field: SignedContent['fields'][number], currency: string): Promise<void> {
    const kind = kindOf(field);
    const label = this.localised(field.label);

    if (kind.lines) {
      return this.lineItems(label, kind.lines(field.value), currency);
    }

    const text = kind.text(field.value, {
      money: (amount) => this.money(amount, currency),
      decimal: (decimal) => this.decimal(decimal),
      date: (date) => date,
      yesOrNo: (isYes) => this.label(isYes ? 'yes' : 'no'),
      localise: (each) => this.localised(each),
    });

    return this.fact(label, text);
  }

  private async lineItems(heading: string, lines: LineItem[], currency: string): Promise<void> {
    const { label, pages } = this;
    const shares = [0.06, 0.42, 0.14, 0.18, 0.2];

    const row = (texts: string[], style: Partial<Cell> = {}): Promise<void> =>
      pages.row(
        texts.map((text, index) => ({
          ...BODY,
          ...style,
          text,
          share: shares[index],
          align: index > 1 ? 'right' : undefined,
        })),
      );

    await this.subheading(heading);
    await row(['#', label('item'), label('quantity'), label('unitPrice'), label('amount')], NOTE);
    pages.rule();

    for (const [index, line] of lines.entries()) {
      await row([
        String(index + 1),
        line.item,
        this.decimal(line.quantity),
        this.decimal(line.unitPrice, decimalsOf(currency)),
        this.decimal(totalOf([line], currency)),
      ]);
    }

    pages.rule();

    await row(['', this.t('total'), '', '', this.money(totalOf(lines, currency), currency)], {
      isBold: true,
    });

    pages.space(4);
  }

  private async heading(text: string): Promise<void> {
    this.pages.space(14);
    await this.pages.makeRoom(70);
    await this.pages.row([{ text, size: 12, isBold: true }]);
    this.pages.rule();
  }

  private async subheading(text: string): Promise<void> {
    this.pages.space(8);
    await this.pages.makeRoom(64);
    await this.pages.row([{ text, ...BODY, isBold: true }]);
  }

  private fact(
    label: string,
    text: string,
    style: Partial<Cell> = {},
    spaceAfter?: number,
  ): Promise<void> {
    const value = { ...BODY, ...style, text, share: 1 - LABEL_SHARE };

    return this.pages.row(
      [{ text: label, size: value.size, colour: GREY, share: LABEL_SHARE }, value],
      spaceAfter,
    );
  }

  private async amount({ amount, currency }: SignedContent): Promise<void> {
    if (amount !== null) {
      await this.fact(this.label('amount'), this.money(amount, currency));
    }
  }

  private localised(text: string): string {
    return localise(this.record.definition, text, this.reader.language);
  }

  private money(amount: string, currency: string): string {
    return `${this.decimal(amount)} ${currency}`;
  }

  private decimal(value: string, minDecimals?: number): string {
    return formatDecimal(value, this.reader.language, minDecimals);
  }

  private time(iso: string): string {
    return toLocalTime(Date.parse(iso), this.reader.timeZone);
  }
}

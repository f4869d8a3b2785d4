/** Collects a cell's value from its runs of rich text, without their phonetic guides. */
export class CellText {
  private text = '';
  private isInValue = false;
  private isInGuide = false;

  open(name: string): void {
    this.isInGuide ||= name === 'rPh';
    this.isInValue = !this.isInGuide && (name === 't' || name === 'v');
  }

  add(text: string): void {
    this.text += this.isInValue ? text : '';
  }

  close(name: string): void {
    this.isInGuide &&= name !== 'rPh';
    this.isInValue = false;
  }

  take(): string {
    const { text } = this;

    this.text = '';

    return text.replace(/_x([\da-f]{4})_/gi, (_escape, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
  }
}

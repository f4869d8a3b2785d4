import type { Send } from './FaultyNetwork';

/** The subset of `XMLHttpRequest` that the upload channel uses, since Node has none. */
export class NetworkXhr {
  status = 0;
  responseText = '';
  upload: { onprogress?: (event: { loaded: number; total: number }) => void } = {};
  onload?: () => void;
  onerror?: () => void;

  private method = '';
  private url = '';
  private receivedHeaders = new Headers();
  private readonly headers: Record<string, string> = {};
  private readonly aborter = new AbortController();

  constructor(private readonly sendCall: Send) {}

  open(method: string, url: string): void {
    this.method = method;
    this.url = url;
  }

  setRequestHeader(name: string, value: string): void {
    this.headers[name] = value;
  }

  send(body?: Blob): void {
    this.exchange(body).then(
      () => this.onload?.(),
      () => this.onerror?.(),
    );
  }

  abort(): void {
    this.aborter.abort();
  }

  getAllResponseHeaders(): string {
    return [...this.receivedHeaders].map(([name, value]) => `${name}: ${value}\r\n`).join('');
  }

  private async exchange(body: Blob | undefined): Promise<void> {
    const response = await this.sendCall(this.url, {
      method: this.method,
      headers: this.headers,
      body,
      signal: this.aborter.signal,
      onSent: (loaded) => body && this.upload.onprogress?.({ loaded, total: body.size }),
    });

    this.responseText = await response.text();
    this.status = response.status;
    this.receivedHeaders = response.headers;
  }
}

/** An `XMLHttpRequest` whose progress and response are controlled by the test. */
export class FakeXhr {
  method = '';
  url = '';
  headers: Record<string, string> = {};
  body: Blob | undefined;
  isAborted = false;

  status = 0;
  responseText = '';
  upload: { onprogress?: (event: { loaded: number; total: number }) => void } = {};
  onload?: () => void;
  onerror?: () => void;

  private isDone = false;
  private responseHeaders: Record<string, string> = {};

  constructor(private readonly onSend: (xhr: FakeXhr) => void) {}

  open(method: string, url: string): void {
    this.method = method;
    this.url = url;
  }

  setRequestHeader(name: string, value: string): void {
    this.headers[name] = value;
  }

  send(body?: Blob): void {
    this.body = body;
    queueMicrotask(() => this.onSend(this));
  }

  abort(): void {
    this.isAborted = !this.isDone;
  }

  getAllResponseHeaders(): string {
    return Object.entries(this.responseHeaders)
      .map(([name, value]) => `${name}: ${value}\r\n`)
      .join('');
  }

  progress(loaded: number, total: number): void {
    this.upload.onprogress?.({ loaded, total });
  }

  respond(status: number, body?: unknown, headers: Record<string, string> = {}): void {
    this.isDone = true;
    this.status = status;
    this.responseText = body === undefined ? '' : JSON.stringify(body);
    this.responseHeaders = headers;
    this.onload?.();
  }

  fail(): void {
    this.isDone = true;
    this.onerror?.();
  }
}

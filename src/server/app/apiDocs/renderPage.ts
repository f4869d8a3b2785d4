import { html, type Html } from '@server/platform/mail/html';

import { describeFields, describeSchema, type Schema } from './describeSchema';
import { styles } from './styles';

interface Message {
  content?: Record<string, { schema?: Schema }>;
}

interface Operation {
  summary?: string;
  description?: string;
  parameters?: { name: string; in: string; required?: boolean; schema?: Schema }[];
  requestBody?: Message;
  responses?: Record<string, Message>;
  'x-access'?: string;
  'x-needs-confirmation'?: boolean;
}

export interface ApiDocument {
  paths: Record<string, Record<string, Operation>>;
}

const PARAMETER_PLACES = { path: 'Path', query: 'Query', header: 'Headers' };

const subjectOf = (path: string): string => path.split('/')[2] ?? '';

export function renderPage({ paths }: ApiDocument): string {
  const routes = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, operation]) => ({ path, method, operation })),
  );
  const subjects = [...new Set(Object.keys(paths).map(subjectOf))].sort();

  const sections = subjects.map(
    (subject) =>
      html`<h2 id="${subject}">${subject}</h2>
        ${routes
          .filter(({ path }) => subjectOf(path) === subject)
          .map(({ method, path, operation }) => describeOperation(method, path, operation))}`,
  );

  // Outside the template, whose layout would change the text that the policy has the hash of.
  const style: Html = { markup: `<style>${styles}</style>` };

  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Countersign API</title>
        ${style}
      </head>
      <body>
        <main>
          <h1>Countersign API</h1>
          <p>
            Made from <a href="/api/openapi.json">the OpenAPI document</a>. Call with the cookie
            from <code>POST /api/session</code>, or with an API token as
            <code>Authorization: Bearer</code>.
          </p>
          <nav>${subjects.map((subject) => html`<a href="#${subject}">${subject}</a>`)}</nav>
          ${sections}
          <h2>Errors</h2>
          ${describeMessage('Every route', routes[0]?.operation.responses?.default)}
        </main>
      </body>
    </html>`.markup;
}

function describeOperation(method: string, path: string, operation: Operation): Html {
  const { summary = '', description = '', requestBody, responses = {} } = operation;
  const answers = Object.entries(responses).filter(([status]) => status !== 'default');

  return html`<details>
    <summary><b>${method.toUpperCase()}</b> <code>${path}</code> <span>${summary}</span></summary>
    <div>
      <p>
        Access: <code>${operation['x-access'] ?? ''}</code>.
        ${operation['x-needs-confirmation'] ? 'It asks for the password again.' : ''} ${description}
      </p>
      ${describeParameters(operation)} ${describeMessage('Body', requestBody)}
      ${answers.flatMap(([status, answer]) => describeMessage(`Answer ${status}`, answer))}
    </div>
  </details>`;
}

function describeParameters({ parameters = [] }: Operation): Html[] {
  return Object.entries(PARAMETER_PLACES).flatMap(([place, heading]) => {
    const here = parameters.filter((parameter) => parameter.in === place);
    const fields = describeFields({
      properties: Object.fromEntries(here.map(({ name, schema = {} }) => [name, schema])),
      required: here.filter(({ required }) => required).map(({ name }) => name),
    });

    return here.length > 0 ? [html`<h3>${heading}</h3>`, fields] : [];
  });
}

function describeMessage(heading: string, message: Message | undefined): Html[] {
  const bodies = Object.entries(message?.content ?? {}).map(
    ([mediaType, { schema = {} }]) =>
      html`<div><i>${mediaType}</i> ${describeSchema(schema)}</div>`,
  );

  return message ? [html`<h3>${heading}</h3>`, ...bodies] : [];
}

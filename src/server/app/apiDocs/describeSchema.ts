import { html, type Html } from '@server/platform/mail/html';

/** The parts of JSON Schema that the page shows. */
export interface Schema {
  type?: string | string[];
  format?: string;
  description?: string;
  const?: unknown;
  enum?: unknown[];
  default?: unknown;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  maxItems?: number;
}

export function describeSchema(schema: Schema): Html {
  const alternatives = schema.anyOf ?? schema.oneOf;
  const values = 'const' in schema ? [schema.const] : schema.enum;

  if (alternatives) {
    const parts = alternatives.map(describeSchema);

    return html`${parts.map((part, index) => (index === 0 ? part : html` or ${part}`))}`;
  }

  if (schema.items) {
    return html`list${limitsOf(schema)} of ${describeSchema(schema.items)}`;
  }

  if (schema.properties) {
    return html`object ${describeFields(schema)}`;
  }

  if (typeof schema.additionalProperties === 'object') {
    return html`object whose values are ${describeSchema(schema.additionalProperties)}`;
  }

  const kind = values?.map((value) => JSON.stringify(value)) ?? schema.format ?? schema.type;

  return html`${[kind ?? 'anything'].flat().join(' or ')}${limitsOf(schema)}`;
}

export function describeFields({ properties = {}, required = [] }: Schema): Html {
  const fields = Object.entries(properties).map(
    ([name, field]) =>
      html`<li>
        <code>${name}</code> ${required.includes(name) ? '' : html`<i>optional</i>`}
        ${describeSchema(field)} ${field.description ?? ''}
      </li>`,
  );

  return html`<ul>
    ${fields}
  </ul>`;
}

function limitsOf(schema: Schema): string {
  // Zod gives every integer the bounds of JavaScript's, which tell a reader nothing.
  const isReal = (bound?: number): boolean =>
    bound !== undefined && Math.abs(bound) < Number.MAX_SAFE_INTEGER;

  const limits = [
    isReal(schema.minimum) && `from ${schema.minimum}`,
    isReal(schema.maximum) && `up to ${schema.maximum}`,
    isReal(schema.maxLength) && `up to ${schema.maxLength} characters`,
    isReal(schema.maxItems) && `up to ${schema.maxItems}`,
    'default' in schema && `default ${JSON.stringify(schema.default)}`,
  ].filter(Boolean);

  return limits.length > 0 ? ` (${limits.join(', ')})` : '';
}

interface Schema {
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  additionalProperties?: Schema | boolean;
  anyOf?: Schema[];
  oneOf?: Schema[];
}

interface Body {
  content?: Record<string, { schema: Schema }>;
}

interface Operation {
  'x-access': string;
  parameters?: { in: string; name: string; required?: boolean; schema: Schema }[];
  requestBody?: Body;
  responses: Record<string, Body>;
}

export interface OpenApiDocument {
  paths: Record<string, Record<string, Operation>>;
}

/** Every route, parameter, field, type and enum value of the document, one to a line. */
export function describeApi({ paths }: OpenApiDocument): string[] {
  return Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, operation]) =>
      describeOperation(operation).map((line) => `${method.toUpperCase()} ${path} ${line}`),
    ),
  );
}

function describeOperation(operation: Operation): string[] {
  const { parameters = [], requestBody, responses } = operation;

  return [
    `access ${operation['x-access']}`,
    ...parameters.flatMap(({ name, required, schema, in: place }) =>
      describeSchema(schema, `${place}.${name}${required ? '!' : ''}`),
    ),
    ...describeBody(requestBody, 'body'),
    ...Object.entries(responses).flatMap(([status, body]) =>
      // Every route has the same default response, so one line is enough.
      status === 'default' ? [status] : [status, ...describeBody(body, status)],
    ),
  ];
}

function describeBody(body: Body | undefined, path: string): string[] {
  return Object.entries(body?.content ?? {}).flatMap(([mediaType, { schema }]) => [
    `${path} ${mediaType}`,
    ...describeSchema(schema, path),
  ]);
}

/** `!` marks a required field. */
function describeSchema(schema: Schema, path: string): string[] {
  const { type = [], properties = {}, required = [], items, additionalProperties } = schema;
  const values = schema.enum ?? (schema.const === undefined ? [] : [schema.const]);

  return [
    ...[type].flat().map((name) => `${path}: ${name}`),
    ...values.map((value) => `${path} = ${String(value)}`),
    ...Object.entries(properties).flatMap(([name, property]) =>
      describeSchema(property, `${path}.${name}${required.includes(name) ? '!' : ''}`),
    ),
    ...(items ? describeSchema(items, `${path}[]`) : []),
    ...(typeof additionalProperties === 'object'
      ? describeSchema(additionalProperties, `${path}.*`)
      : []),
    ...(schema.anyOf ?? schema.oneOf ?? []).flatMap((option) => describeSchema(option, path)),
  ];
}

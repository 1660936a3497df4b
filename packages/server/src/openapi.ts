import { readFileSync } from 'node:fs';
import type { ColumnSummary, TableModel } from '@oade/auto';
import { MEDIA_TYPES } from './formats.js';
import { isRequired, PARAMETERS, ROW_ROUTES, type Route, SAMPLE } from './routes.js';

const reference = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ [MEDIA_TYPES.json]: { schema } });

const tableOf = (row: object) => ({
  ...json({ type: 'array', items: row }),
  [MEDIA_TYPES.csv]: { schema: { type: 'string' } },
  [MEDIA_TYPES.arrow]: {},
});

const REFUSALS = Object.fromEntries(
  Object.entries({
    400: 'The input cannot be used.',
    401: 'The token is missing or wrong.',
    403: 'The Host or the Origin is not this machine.',
    413: 'The body is too large.',
    415: 'The body is in no known format.',
    503: 'Too many requests are under way. Try again.',
  }).map(([status, description]) => [status, { description, content: json(reference('Error')) }]),
);

const NOTES = {
  description: 'JSON: a list of { level, message }, such as of a category that training never saw.',
  schema: { type: 'string' },
};

function cellSchemaOf({ kind, min, max, commonest }: ColumnSummary): object {
  if (kind === 'number') return { type: ['number', 'string', 'null'], description: `Seen from ${min} to ${max}.` };
  if (kind === 'date')
    return { type: ['string', 'number', 'null'], description: `A date, seen from ${min} to ${max}.` };
  return commonest ? { description: 'A category.', examples: commonest } : { description: 'Carried through.' };
}

function operationOf({ path, summary, parameters }: Route, requestBody: object): object {
  const listed = parameters.map((name) => {
    const { description, ...schema } = PARAMETERS[name];
    return { name, in: 'query', required: isRequired(name), description, schema };
  });
  const answer = { description: summary, headers: { 'Oade-Notes': NOTES }, content: tableOf({ type: 'object' }) };
  const responses = { 200: answer, ...REFUSALS };
  return { post: { operationId: path.slice(1), summary, parameters: listed, requestBody, responses } };
}

const page = (operationId: string, summary: string, more?: object) => ({
  get: {
    operationId,
    summary,
    responses: { 200: { description: summary, content: json({ type: 'object' }) } },
    ...more,
  },
});

/** OpenAPI 3.1, with the model's own columns. */
export function describeApi({ columns }: TableModel, hasToken: boolean): object {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const rows = { required: true, content: tableOf(reference('Row')) };
  const conditions = {
    description: 'The value that every row has in a column, or a range such as { "above": 4000 }.',
    content: json({ type: 'object' }),
  };
  return {
    openapi: '3.1.0',
    info: { title: 'oade', description: 'Questions to one model of a table.', version },
    paths: {
      ...Object.fromEntries(ROW_ROUTES.map((route) => [route.path, operationOf(route, rows)])),
      [SAMPLE.path]: operationOf(SAMPLE, conditions),
      '/model': page('model', "The model's summary, columns and rules."),
      '/health': page('health', 'Whether the server is up.', { security: [] }),
      '/openapi.json': page('openapi', 'This description.'),
    },
    components: {
      schemas: {
        Row: {
          type: 'object',
          description: 'A null is a blank, and is filled. A column that is left out is unknown, and stays out.',
          properties: Object.fromEntries(columns.map((column) => [column.name, cellSchemaOf(column)])),
        },
        Error: { type: 'object', properties: { error: { type: 'string' } }, required: ['error'] },
      },
      ...(hasToken && { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } }),
    },
    ...(hasToken && { security: [{ token: [] }] }),
  };
}

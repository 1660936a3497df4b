import type { AddressInfo } from 'node:net';
import { InputError, type TableModel } from '@oade/auto';
import Fastify, { type FastifyError, type FastifyInstance, type FastifySchemaValidationError } from 'fastify';
import { guardOf } from './guard.js';
import { Handlers, type Request } from './handlers.js';
import { describeApi } from './openapi.js';
import { type ServeOptions, type Settings, settingsOf } from './options.js';
import { Queue } from './queue.js';
import { Refusal } from './refusal.js';
import { querySchemaOf, ROW_ROUTES, SAMPLE } from './routes.js';

export interface Server {
  /** Such as `http://127.0.0.1:8080`. */
  readonly url: string;
  /** Takes no more requests, and gives those under way ten seconds to end. */
  close(): Promise<void>;
}

const GRACE_MILLISECONDS = 10_000;
/** For a request to arrive whole, so that a stalled one does not keep its place. */
const ARRIVAL_MILLISECONDS = 60_000;
const ROUTES = `POST ${[...ROW_ROUTES, SAMPLE].map(({ path }) => path).join(', ')}; GET /model, /health, /openapi.json`;

function explainParameter([{ keyword, params, instancePath, message }]: FastifySchemaValidationError[]): Error {
  if (keyword === 'required')
    return new InputError(`Name the ${params.missingProperty}, as in ?${params.missingProperty}=COL.`);
  if (keyword === 'additionalProperties')
    return new InputError(
      `There is no parameter ${JSON.stringify(params.additionalProperty)} here. /openapi.json lists them.`,
    );
  return new InputError(`The parameter ${instancePath.slice(1)} ${message}.`);
}

function refusalOf(error: FastifyError, { maxBody, onError }: Settings): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof InputError) return new Refusal(400, error.message);
  const { statusCode = 500, message, name } = error;
  if (statusCode === 413)
    return new Refusal(413, `The body is larger than the limit of ${maxBody} bytes. Send fewer rows at a time.`);
  if (statusCode < 500) return new Refusal(statusCode, message);
  // A query that was ended because its client went away is no failure.
  if (name !== 'AbortError') onError(error);
  return new Refusal(500, 'The query failed.');
}

function appOf(model: TableModel, settings: Settings): FastifyInstance {
  const { maxBody, token } = settings;
  const app = Fastify({
    bodyLimit: maxBody,
    requestTimeout: ARRIVAL_MILLISECONDS,
    ajv: { customOptions: { removeAdditional: false } },
    schemaErrorFormatter: explainParameter,
  });
  const [guard, queue] = [guardOf(token), new Queue(settings)];
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  app.addHook('onRequest', async ({ headers, method, routeOptions }, reply) => {
    reply.header('X-Content-Type-Options', 'nosniff');
    if (token === undefined || routeOptions.url !== '/health') guard(headers);
    if (method !== 'POST') return;
    const bytes = headers['transfer-encoding'] ? maxBody : Math.min(maxBody, Number(headers['content-length'] ?? 0));
    reply.raw.once('close', queue.admit(bytes));
  });
  app.setErrorHandler((error: FastifyError, _, reply) => {
    const { statusCode, message } = refusalOf(error, settings);
    if (statusCode === 401) reply.header('WWW-Authenticate', 'Bearer');
    if (statusCode === 503) reply.header('Retry-After', '1');
    reply.code(statusCode).type('application/json').send({ error: message });
  });
  app.setNotFoundHandler((_, reply) => reply.code(404).send({ error: `There is no such route. Use ${ROUTES}.` }));

  const handlers = new Handlers(model, settings, queue);
  for (const route of ROW_ROUTES) {
    app.post(route.path, { schema: { querystring: querySchemaOf(route) } }, (request: Request, reply) =>
      handlers.rows(route, request, reply),
    );
  }
  app.post(SAMPLE.path, { schema: { querystring: querySchemaOf(SAMPLE) } }, (request: Request, reply) =>
    handlers.sample(request, reply),
  );
  const { summary, columns, rules } = model;
  const description = describeApi(model, token !== undefined);
  app.get('/model', async () => ({ summary, columns, rules: rules.map(({ text, share }) => ({ text, share })) }));
  app.get('/health', async () => ({ ok: true }));
  app.get('/openapi.json', async () => description);
  return app;
}

/** Answers questions to a model over HTTP, until it is closed. No request can name a file. */
export async function serve(model: TableModel, options: ServeOptions = {}): Promise<Server> {
  if (model?.kind !== 'table') throw new InputError('Expected the model of a table, from fit or load.');
  const settings = settingsOf(options);
  const app = appOf(model, settings);
  const { host, port } = settings;
  await app.listen({ host, port }).catch((cause: NodeJS.ErrnoException) => {
    const why = cause.code === 'EADDRINUSE' ? 'it is in use' : (cause.code ?? cause.message);
    throw new InputError(`Cannot listen on port ${port} of ${host}: ${why}.`, { cause });
  });
  async function close(): Promise<void> {
    const overdue = setTimeout(() => app.server.closeAllConnections(), GRACE_MILLISECONDS);
    // A connection that is kept alive becomes idle once its answer is sent.
    const sweeping = setInterval(() => app.server.closeIdleConnections(), 50);
    await app.close().finally(() => {
      clearTimeout(overdue);
      clearInterval(sweeping);
    });
  }
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`,
    close,
  };
}

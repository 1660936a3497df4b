import { InputError, type Row, type TableAnswer, type TableModel, toTable } from '@oade/auto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Batcher } from './batcher.js';
import {
  bytesOf,
  checkRowCount,
  type Format,
  formatOfAnswer,
  formatOfBody,
  MEDIA_TYPES,
  notesHeader,
  readBody,
} from './formats.js';
import type { Settings } from './options.js';
import type { Queue } from './queue.js';
import type { Asked, RowRoute } from './routes.js';

export type Request = FastifyRequest<{ Querystring: Asked; Body?: Buffer }>;

/** Up to so many rows are answered at once, ahead of longer queries. */
const FEW_ROWS = 16;
const EMPTY = Buffer.alloc(0);

function conditionsIn(body: Buffer): Row | undefined {
  if (body.length === 0) return undefined;
  try {
    const given = JSON.parse(body.toString());
    if (given?.constructor === Object) return given;
    if (Array.isArray(given) && given.length === 0) return undefined;
  } catch {
    // The message below says what is wanted.
  }
  throw new InputError('The body of /sample is empty, or a JSON object such as {"species": "Gentoo"}.');
}

/** Turns requests into queries, and their answers into replies. */
export class Handlers {
  readonly #batcher: Batcher;

  constructor(
    readonly model: TableModel,
    readonly settings: Settings,
    readonly queue: Queue,
  ) {
    this.#batcher = new Batcher(model);
  }

  /** The query ends if its client goes away. */
  #run<T>(rows: number, { raw: response }: FastifyReply, query: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const gone = new AbortController();
    if (response.destroyed) gone.abort();
    response.once('close', () => response.writableFinished || gone.abort());
    return rows <= FEW_ROWS ? query(gone.signal) : this.queue.inTurn(gone.signal, () => query(gone.signal));
  }

  async #send(
    { table, notes }: Pick<TableAnswer, 'table' | 'notes'>,
    sent: Format,
    request: Request,
    reply: FastifyReply,
  ) {
    const format = formatOfAnswer(request.headers.accept, sent);
    const bytes = await bytesOf(table, format, request.query.raw);
    if (notes.length > 0) reply.header('Oade-Notes', notesHeader(notes));
    return reply.type(MEDIA_TYPES[format] + (format === 'arrow' ? '' : '; charset=utf-8')).send(bytes);
  }

  async rows({ path, answer, isByRow }: RowRoute, request: Request, reply: FastifyReply): Promise<FastifyReply> {
    const { model, settings } = this;
    const { query: asked, body = EMPTY } = request;
    const { na, separator, decimal, dateOrder, raw, draws = 0, target } = asked;
    const format = formatOfBody(request.headers['content-type'], body);
    const reading = { na, separator, decimal, dateOrder, raw };
    const hasNoRows = format === 'json' && body.length < 8 && /^\s*\[\s*\]\s*$/.test(body.toString());
    const table = hasNoRows ? toTable([]) : await readBody(body, format, reading, settings);
    const rows = table.rowCount * (draws + 1);
    checkRowCount(rows, settings);
    const canJoin = isByRow(asked) && (na ?? decimal ?? dateOrder) === undefined && this.#batcher.takes(table, target);
    const answered = canJoin
      ? await this.#batcher.answer(path + JSON.stringify(asked), table, (joined) => answer(model, joined, asked))
      : await this.#run(rows, reply, (signal) => answer(model, table, { ...asked, signal }));
    return this.#send({ ...answered, notes: [...table.notes, ...answered.notes] }, format, request, reply);
  }

  async sample(request: Request, reply: FastifyReply): Promise<FastifyReply> {
    const { n = 10, seed, temperature, blanks } = request.query;
    checkRowCount(n, this.settings);
    const isCsv = request.headers['content-type']?.startsWith(MEDIA_TYPES.csv);
    const given = conditionsIn(request.body ?? EMPTY);
    const drawn = await this.#run(n, reply, (signal) =>
      this.model.sample(n, { given, seed, temperature, blanks, signal }),
    );
    return this.#send(drawn, isCsv ? 'csv' : 'json', request, reply);
  }
}

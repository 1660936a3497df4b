/** Shapes that do not fit together. Raised where the graph is built. */
export class ShapeError extends Error {
  override readonly name: string = 'ShapeError';
}

/** A back end that is unknown or cannot be loaded here. The message says how to get it. */
export class BackendError extends Error {
  override readonly name: string = 'BackendError';
}

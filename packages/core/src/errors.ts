/** A wrong call or unusable input. The message says what is wrong and what to do, in one or two lines. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** Training could not produce usable weights. */
export class TrainingError extends Error {
  override readonly name: string = 'TrainingError';
}

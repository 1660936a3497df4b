/** The options that every neural family takes, as plain data. */
export interface TrainingOptions {
  readonly optimizer: 'adamw' | 'nesterov' | 'adagrad' | 'adadelta' | 'muon';
  readonly learningRate: number;
  /** AdamW's β₁, Nesterov's or Muon's momentum, or Adadelta's decay. */
  readonly momentum: number;
  readonly epsilon: number;
  readonly weightDecay: number;
  readonly schedule: 'constant' | 'linear' | 'cosine';
  /** Steps over which the learning rate rises at the start. */
  readonly warmup: number;
  /** The longest gradient allowed, or 0 for any. */
  readonly clipNorm: number;
  /** The steps that the weights are averaged over, or 0. */
  readonly averageOver: number;
  readonly batch: number;
  readonly steps: number;
  /** Steps between validations, or 0 for a twentieth of the run. */
  readonly checkEvery: number;
  /** Validations in a row with no gain that end training, or 0 to go on to the last step. */
  readonly patience: number;
  /** Validations in a row with no gain after which the learning rate drops to a tenth, once. */
  readonly plateau?: number;
  /** The share of the rows set aside for validation when none are given. */
  readonly holdout: number;
}

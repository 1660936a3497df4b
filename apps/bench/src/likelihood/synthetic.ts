import { binarySchema, blankRows, Random, type Rows } from '@oade/core';
import type { Dataset } from '@oade/datasets';

/** A distribution whose entropy is known: no model's expected NLL can be lower. */
interface Source extends Pick<Dataset, 'schema' | 'image'> {
  readonly entropy: number;
  draw(random: Random): number[];
}

const bitEntropy = (p: number): number => -p * Math.log(p) - (1 - p) * Math.log(1 - p);

/** Each bit copies the one before it, unless it flips. */
export function markovBits(width: number, flip = 0.1): Source {
  return {
    schema: binarySchema(width),
    entropy: Math.LN2 + (width - 1) * bitEntropy(flip),
    draw(random) {
      let bit = random.integer(2);
      return Array.from({ length: width }, () => {
        bit ^= Number(random.uniform() < flip);
        return bit;
      });
    },
  };
}

/**
 * Square images in which each line and each column is inked with one chance. Only the full image has several causes,
 * so the entropy is that of the causes, less what merging those loses.
 */
export function bars(side: number, chance = 0.2): Source {
  const all = chance ** side;
  const full = 2 * all - all ** 2;
  // Σ −p log p over the causes that ink every line or every column.
  const merged = 2 * all * (side * bitEntropy(chance) - Math.log(all)) + all ** 2 * Math.log(all ** 2);
  return {
    schema: binarySchema(side * side),
    image: { width: side, height: side, channels: 1 },
    entropy: 2 * side * bitEntropy(chance) - merged - full * Math.log(full),
    draw(random) {
      const inked = Array.from({ length: 2 * side }, () => random.uniform() < chance);
      return Array.from({ length: side * side }, (_, j) =>
        Number(inked[Math.floor(j / side)] || inked[side + (j % side)]),
      );
    },
  };
}

/** x₁ is standard normal, and xⱼ = sin 2xⱼ₋₁ + noise · ε. */
function sineChain(width: number, noise = 0.3): Source {
  const variable = { type: 'number', min: -6, max: 6, step: 0 } as const;
  return {
    schema: { variables: Array.from({ length: width }, (_, j) => ({ ...variable, name: `x${j + 1}` })) },
    entropy: (width / 2) * Math.log(2 * Math.PI * Math.E) + (width - 1) * Math.log(noise),
    draw(random) {
      const row = [random.normal()];
      for (let j = 1; j < width; j++) row.push(Math.sin(2 * row[j - 1]) + noise * random.normal());
      return row;
    },
  };
}

export const SYNTHETIC: Readonly<Record<string, Source>> = {
  'markov-bits': markovBits(32),
  bars: bars(10),
  'sine-chain': sineChain(5),
};

export function drawRows({ schema, draw }: Source, count: number, seed: number): Rows {
  const random = new Random(seed);
  const rows = blankRows(count, schema.variables.length);
  for (let i = 0; i < count; i++) rows.values.set(draw(random), i * rows.width);
  return rows;
}

export function syntheticSet(name: string): Dataset {
  const source = SYNTHETIC[name];
  const [train, valid, test] = [5000, 500, 2000].map((count, seed) => drawRows(source, count, seed));
  return { name, schema: { ...source.schema, image: source.image }, image: source.image, train, valid, test };
}

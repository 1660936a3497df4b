import type { ReadOptions } from '@oade/auto';
// The package's exports do not list its data, so these go by path.
import birdStrikes from '../../node_modules/vega-datasets/data/birdstrikes.csv?url';
import penguins from '../../node_modules/vega-datasets/data/penguins.json?url';
import weather from '../../node_modules/vega-datasets/data/seattle-weather.csv?url';

export interface Example {
  readonly title: string;
  readonly about: string;
  readonly credit: string;
  readonly name: string;
  readonly url: string;
  readonly options?: ReadOptions;
}

export const EXAMPLES: readonly Example[] = [
  {
    title: 'Penguins',
    about: '344 birds of three species, some never weighed or sexed. The quickest to learn.',
    credit: 'Gorman, Williams and Fraser; Palmer Station LTER (CC0)',
    name: 'penguins.json',
    url: penguins,
    // The file spells one unknown sex as a full stop.
    options: { na: ['.'] },
  },
  {
    title: 'Seattle weather',
    about: 'Four years of rain, wind and temperature. Find the days that do not add up.',
    credit: 'NOAA National Climatic Data Center (public domain)',
    name: 'seattle-weather.csv',
    url: weather,
  },
  {
    title: 'Bird strikes',
    about: '10,000 reports of aircraft meeting wildlife, many with no speed recorded.',
    credit: 'FAA Wildlife Strike Database (public domain)',
    name: 'bird-strikes.csv',
    url: birdStrikes,
  },
];

export async function fetchExample({ url, name }: Example): Promise<File> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Failed to fetch ${name}`);
  return new File([await response.blob()], name);
}

import type { CategoryChart, CellChart, NumberChart } from '@oade/auto/diagnosis';
import { percent, plural } from '../../ui/format.js';

const [WIDTH, HEIGHT] = [300, 110];

export interface Meter {
  readonly label: string;
  readonly share: number;
  readonly text: string;
}

export const Meters = ({ meters, marked }: { meters: readonly Meter[]; marked?: string }) => (
  <ul class="meters">
    {meters.map(({ label, share, text }) => (
      <li key={label} class={label === marked ? 'marked' : undefined} style={{ '--share': share }}>
        <span title={label}>{label}</span> <span>{text}</span>
      </li>
    ))}
  </ul>
);

const CategoryView = ({ chances, unlisted, own }: CategoryChart & { own?: string }) => (
  <>
    <Meters marked={own} meters={chances.map(([label, share]) => ({ label, share, text: percent(share) }))} />
    {unlisted > 0 && <p class="hint">And {plural(unlisted, 'less likely value')}.</p>}
  </>
);

function NumberView({ given, overall, axis, interval, own, best }: NumberChart & { best: string }) {
  const [tallest, pitch] = [Math.max(...given, ...overall), WIDTH / given.length];
  const bars = (shares: readonly number[]) =>
    shares.map((share, k) => {
      const height = (HEIGHT * share) / tallest;
      return <rect key={k} x={k * pitch + 0.6} y={HEIGHT - height} width={pitch - 1.2} height={height} rx={1.2} />;
    });
  return (
    <>
      <svg
        class="bars"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`A histogram from ${axis[0]} to ${axis[1]}`}
      >
        <g class="overall">{bars(overall)}</g>
        <g class="given">{bars(given)}</g>
        {own !== undefined && <line x1={own * WIDTH} x2={own * WIDTH} y1={0} y2={HEIGHT} />}
      </svg>
      <p class="axis">
        <span>{axis[0]}</span> <span>{axis[1]}</span>
      </p>
      <p class="legend">
        <span>
          <i class="given" /> This row
        </span>
        <span>
          <i class="overall" /> Any row
        </span>
        {own !== undefined && (
          <span>
            <i class="own" /> Its value
          </span>
        )}
      </p>
      <dl class="facts">
        <dt>Best guess</dt>
        <dd>{best}</dd>
        <dt>90% likely</dt>
        <dd>
          {interval[0]} to {interval[1]}
        </dd>
      </dl>
    </>
  );
}

export function DistributionView({
  title,
  distribution,
  stale,
  own,
}: {
  title: string;
  distribution: CellChart;
  stale: boolean;
  own?: string;
}) {
  return (
    <section class="distribution" aria-label={title} aria-busy={stale}>
      <h3>{title}</h3>
      {distribution.kind === 'category' ? (
        <CategoryView {...distribution} own={own} />
      ) : (
        <NumberView {...distribution} />
      )}
      {distribution.approximate && <p class="hint">Approximate: this kind of model answers it by sampling.</p>}
    </section>
  );
}

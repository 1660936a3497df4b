import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { TradeOff } from '../peers/trial.js';

const [OURS, PEER] = ['#2458c6', '#595959'];
const ROOM = 1.5;

/** An SVG file of error against time. It has its own background, so that it can be read on a dark page. */
export function tradeOffSvg({ x, y, points }: TradeOff): string {
  const ours = points.filter(({ isOurs }) => isOurs);
  const place = { x: 'seconds', y: 'error' };
  const fill = ({ isOurs }: TradeOff['points'][number]): string => (isOurs ? OURS : PEER);
  const times = points.map(({ seconds }) => seconds);
  const { document } = parseHTML('<html></html>');
  const chart = Plot.plot({
    document,
    width: 560,
    height: 300,
    marginTop: 40,
    marginLeft: 50,
    marginBottom: 44,
    x: { label: x, type: 'log', domain: [Math.min(...times) / ROOM, Math.max(...times) * ROOM], tickFormat: String },
    y: { label: y, grid: true, nice: true, ticks: 5, insetTop: 16, insetBottom: 8 },
    marks: [
      Plot.line(ours, { ...place, stroke: OURS }),
      Plot.dot(points, { ...place, fill, r: 5 }),
      Plot.text(points, { ...place, fill, text: 'label', dy: -14 }),
    ],
  });
  const title = document.createElement('title');
  title.textContent = `${y}, against: ${x}`;
  chart.querySelector('style')?.replaceWith(title);
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  chart.setAttribute('style', 'background: white; color: #222; font-size: 13px');
  return `${chart.outerHTML}\n`;
}

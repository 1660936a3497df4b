/** A made-up table. A pair is a filled cell and its certainty, or a suspect cell. */
const ROWS: readonly (readonly (string | readonly [string, number | 'suspect'])[])[] = [
  ['Flat', '2', '54', '1,150'],
  ['House', '5', ['138', 0.8], '2,400'],
  [['Studio', 1], '1', '27', '720'],
  ['Flat', '3', ['760', 'suspect'], '1,480'],
  ['House', ['4', 0.55], '112', ['2,050', 0.25]],
  ['Flat', '2', '61', '1,210'],
];

export const Legend = () => (
  <ul class="legend">
    <li>
      <i class="ramp" /> Filled: unsure to sure
    </li>
    <li>
      <i data-state="suspect" /> Suspect
    </li>
  </ul>
);

export const Illustration = () => (
  <figure class="illustration card" aria-hidden="true">
    <div>
      {['Home', 'Rooms', 'Area', 'Rent'].map((name) => (
        <b key={name}>{name}</b>
      ))}
      {ROWS.flat().map((cell, at) => {
        const [text, mark] = typeof cell === 'string' ? [cell] : cell;
        const state = typeof mark === 'number' ? 'filled' : mark;
        return (
          <span key={at} data-state={state} style={{ '--certainty': mark, animationDelay: `${200 + 50 * at}ms` }}>
            {text}
          </span>
        );
      })}
    </div>
    <figcaption>
      <Legend />
      <small>An illustration</small>
    </figcaption>
  </figure>
);

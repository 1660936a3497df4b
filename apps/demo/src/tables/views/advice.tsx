import type { Edit, Suspect } from '../types.js';

/** Why a cell is suspect, and its likeliest mending. */
export function Advice({
  suspect,
  onFix,
  onType,
}: {
  suspect: Suspect;
  onFix(edits: readonly Edit[]): void;
  onType(text: string): void;
}) {
  const { expected, rule, because, fix } = suspect;
  const suggestion = expected ? `suggests ${expected}` : 'suggests a blank';
  return (
    <div class="advice">
      {fix && (
        <p>
          <strong>{fix.isSure ? 'Nearly certain' : 'Possibly'}:</strong> {fix.reason}.
        </p>
      )}
      {rule && !fix?.reason.includes(rule) && <p>It breaks a rule: {rule}.</p>}
      <p>
        The rest of the row {suggestion}
        {because && `, because ${because}`}.
      </p>
      <button type="button" onClick={() => (fix ? onFix(fix.edits) : onType(expected))}>
        {fix && fix.edits.length > 1
          ? 'Swap them'
          : (fix?.text ?? expected)
            ? `Use ${fix?.text ?? expected}`
            : 'Make it blank'}
      </button>
    </div>
  );
}

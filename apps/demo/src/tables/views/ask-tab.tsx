import { Problem, SelectField } from '../../ui/controls.js';
import { listed } from '../../ui/format.js';
import { Icon } from '../../ui/icon.js';
import { useAnswer } from '../../ui/use-answer.js';
import type { Work } from '../state/work.js';
import { DistributionView, Meters } from './distribution-view.js';
import { Question } from './question.js';

const MOST_CANDIDATES = 6;
/** In nats. Less than this is the model's noise. */
const WORTH_ASKING = 0.02;

function Replies({ work: { replies } }: { work: Work }) {
  if (replies.value.length === 0) return null;
  return (
    <ul class="chips" aria-label="Your answers">
      {replies.value.map((reply) => (
        <li key={reply.column}>
          {reply.column} <strong>{reply.text ?? 'unknown'}</strong>
          <button
            type="button"
            class="quiet square"
            aria-label={`Forget ${reply.column}`}
            onClick={() => (replies.value = replies.value.filter((other) => other !== reply))}
          >
            <Icon name="close" />
          </button>
        </li>
      ))}
      <li class="bare">
        <button type="button" class="link" onClick={() => (replies.value = [])}>
          Start over
        </button>
      </li>
    </ul>
  );
}

export function AskTab({ work }: { work: Work }) {
  const { variables } = work.info;
  const [target, replies] = [work.target.value, work.replies.value];
  const { value, stale, problem } = useAnswer(() => {
    const known = Object.fromEntries(replies.map(({ column, value }) => [column, value ?? null]));
    const skipped = replies.filter(({ text }) => text === undefined).map(({ column }) => column);
    return work.answers.ask(known, target, skipped);
  }, [target, replies]);
  const candidates = value?.candidates.slice(0, MOST_CANDIDATES) ?? [];
  const next =
    candidates[0]?.information >= WORTH_ASKING
      ? variables.find(({ name }) => name === candidates[0].column)
      : undefined;
  const far = replies.filter(({ inRange }) => !inRange).map(({ column }) => column);
  const ending = candidates.length > 0 ? 'No other answer would tell more.' : 'There is nothing left to ask.';
  const meters = candidates.map(({ column, information }) => ({
    label: column,
    share: information / (candidates[0].information || 1),
    text: `${(information / Math.LN2).toFixed(2)} bits`,
  }));

  function setTarget(name: string): void {
    work.target.value = name;
    work.replies.value = replies.filter(({ column }) => column !== name);
  }

  return (
    <div class="duo">
      <section class="card stack padded">
        <p class="hint">
          Think of one case. The model asks for whichever column would tell it most, given your answers so far.
        </p>
        <SelectField
          label="I want to know"
          value={target}
          options={variables.map(({ name }) => [name, name])}
          onChange={setTarget}
        />
        <Replies work={work} />
        <Problem>{problem}</Problem>
        {next && <Question key={next.name} work={work} variable={next} stale={stale} />}
        {!next && !problem && <p class="question">{value ? ending : 'Weighing the questions…'}</p>}
      </section>
      {value && (
        <aside class="card stack padded">
          <Problem>{far.length > 0 && `This is a guess: the model never saw such a ${listed(far)}.`}</Problem>
          <DistributionView title={`${target}, so far`} distribution={value.distribution} stale={stale} />
          {next && (
            <section class="distribution plain" aria-busy={stale}>
              <h3>What each answer would tell</h3>
              <Meters meters={meters} marked={next.name} />
            </section>
          )}
        </aside>
      )}
    </div>
  );
}

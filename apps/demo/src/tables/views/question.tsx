import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Problem } from '../../ui/controls.js';
import { plainWords } from '../../ui/plain-words.js';
import type { Work } from '../state/work.js';
import type { Variable } from '../types.js';
import { ValueInput, withValue } from './value-input.js';

const MOST_BUTTONS = 8;

export function Question({ work, variable, stale }: { work: Work; variable: Variable; stale: boolean }) {
  const { name: column, labels, min, max } = variable;
  const form = useRef<HTMLFormElement>(null);
  const [refusal, setRefusal] = useState<string>();
  const doubted = useRef<string | undefined>(undefined);
  // The control that took the last answer has gone, and the keyboard should not have to start from the top.
  useLayoutEffect(() => {
    if (work.replies.peek().length > 0) form.current?.querySelector<HTMLElement>('input, button')?.focus();
  }, []);

  async function reply(text?: string): Promise<void> {
    if (stale) return;
    try {
      const { value, inRange = true } = text === undefined ? {} : await work.answers.readValue(column, text);
      if (!inRange && text !== doubted.current) {
        doubted.current = text;
        return setRefusal(
          `${text} is outside the range seen in training, ${min} to ${max}. If it is right, answer again.`,
        );
      }
      work.replies.value = [
        ...work.replies.value.filter((one) => one.column !== column),
        { column, text, value, inRange },
      ];
    } catch (error) {
      setRefusal(plainWords(error));
    }
  }

  // The second half of a double click would land on the next question.
  const onClick = (text?: string) => (event: MouseEvent) => event.detail < 2 && reply(text);

  return (
    <form ref={form} class="question" aria-busy={stale} onSubmit={withValue(reply)}>
      <p class="overline">The most informative question</p>
      <h2>What is {column}?</h2>
      <div class="buttons">
        {labels && labels.length <= MOST_BUTTONS ? (
          labels.map((label) => (
            <button key={label} type="button" onClick={onClick(label)}>
              {label}
            </button>
          ))
        ) : (
          <>
            <ValueInput
              required
              label="Your answer"
              variable={variable}
              placeholder={labels ? labels[0] : `${min} to ${max}`}
            />
            <button type="submit" class="primary" onClick={(event) => event.detail > 1 && event.preventDefault()}>
              Answer
            </button>
          </>
        )}
        <button type="button" class="quiet" onClick={onClick()}>
          I don’t know
        </button>
      </div>
      <Problem>{refusal}</Problem>
    </form>
  );
}

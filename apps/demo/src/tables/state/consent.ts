import { signal } from '@preact/signals';

/** A question before something is lost. */
export interface Consent {
  readonly title: string;
  readonly detail: string;
  /** The words on the two buttons. */
  readonly yes: string;
  readonly no: string;
}

export const consent = signal<Consent & { answer(agrees: boolean): void }>();

export function agrees(question: Consent): Promise<boolean> {
  consent.value?.answer(false);
  return new Promise((resolve) => {
    function answer(agreed: boolean): void {
      consent.value = undefined;
      resolve(agreed);
    }
    consent.value = { ...question, answer };
  });
}

import { consent } from '../state/consent.js';
import { Modal } from './modal.js';

export function ConsentDialog() {
  if (!consent.value) return null;
  const { title, detail, yes, no, answer } = consent.value;
  return (
    <Modal key={title} title={title} onCancel={() => answer(false)}>
      <p class="hint growing">{detail}</p>
      <div class="buttons">
        <button type="button" class="primary" onClick={() => answer(false)}>
          {no}
        </button>
        <button type="button" onClick={() => answer(true)}>
          {yes}
        </button>
      </div>
    </Modal>
  );
}

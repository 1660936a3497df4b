import { quote } from '@oade/core/internal';
import { note } from '../messages.js';
import { formsOf } from '../people/forms.js';
import { recognise } from '../people/recognise.js';
import { type PersonalColumn, SORTS } from './encoding.js';
import type { Subject } from './subject.js';

const JUDGED_VALUES = 200;

/** The column as one that tells of people, if its values do, or if that is forced. */
export function asPersonal({ column, place, examples, type, forced, notes }: Subject): PersonalColumn | undefined {
  const different = [...new Set(examples)];
  const stride = Math.ceil(different.length / JUDGED_VALUES);
  const texts = different.filter((_, k) => k % stride === 0).map((text) => text.trim());
  const found = recognise(texts, place.heading);
  if (found.length === 0 && !forced) return undefined;
  const forms = formsOf(found.length > 0 ? found : texts.map((text) => ({ text, sort: 'other' })));
  if (!forced) {
    const remark = 'They are not learned or stored, and synthetic rows get stand-ins';
    notes.push(note(`Column ${quote(column.name)} holds ${SORTS[forms[0].sort]}. ${remark}.`, '--kind'));
  }
  return { kind: 'personal', name: column.name, forms, type: type === 'number' || type === 'bigint' ? type : 'string' };
}

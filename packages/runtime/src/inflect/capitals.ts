import type { Spelling } from '../core/spelling.js';
import { isCapitalized } from '../format/format.js';

/** Where the small letter of `I` has no dot, the capital of `i` has one. */
function upper(text: string, spelling: Spelling): string {
  return (spelling.lower('I') === 'i' ? text : text.replaceAll('i', 'İ')).toUpperCase();
}

/** A form in capitals, with a first capital or in small letters, as the model is. */
export function withCapitalsOf(model: string, form: string, spelling: Spelling): string {
  if (model === spelling.lower(model)) return spelling.lower(form);
  if (model === model.toUpperCase() && /\p{Lu}.*\p{Lu}/u.test(model)) return upper(form, spelling);
  return isCapitalized(model) ? form.replace(/^./u, (initial) => upper(initial, spelling)) : form;
}

import type { Choices } from '../../lib/codes/model.ts';
import type { Language } from '../../lib/i18n/languages.ts';
import { drafterFor } from './drafter.ts';

/** Makes the drawing of a fetched sheet that of these choices. */
export async function redraw(
  sheet: Element,
  id: string,
  choices: Choices,
  language: Language,
): Promise<void> {
  const { html, refusal = '' } = (await drafterFor(id, language)).drawing({ id, choices });
  const figure = sheet.querySelector('.drawing');
  if (figure && html) figure.innerHTML = html;
  else figure?.replaceChildren(refusal);
}

import { strToU8, zipSync } from 'fflate';
import type { ChoiceTexts } from '../../lib/coupling/choices.ts';
import { lineModel, type SinglePart } from '../../lib/geometry/line-model.ts';
import type { Remark } from '../../lib/geometry/part.ts';
import { writeStep } from '../../lib/geometry/step/step.ts';
import type { MessageKey } from '../../lib/i18n/english.ts';
import type { Message } from '../../lib/i18n/translator.ts';
import { saveFile } from '../save-file.ts';
import { loadSource } from './load.ts';

export interface ArchiveLine {
  /** `size` is the size's id, and `name` is the line's name in its list. */
  size: string;
  name: string;
  texts: ChoiceTexts;
  single?: SinglePart;
  /** True if the catalogue no longer has this size. */
  isGone?: boolean;
}

/** Each note on a choice that a model fills in, with the model's remarks that call for it. */
const OPEN_CHOICES: [MessageKey, Remark[]][] = [
  ['drawing.archive.openBore', ['largestBore']],
  ['drawing.archive.openLength', ['shortest', 'exampleLength']],
];

/**
 * Saves a ZIP with a STEP file for each line, numbered as in the list. Returns notes that name the
 * lines with no model, and those whose model fills in what the line leaves open.
 */
export async function saveArchive(lines: ArchiveLine[], fileName: string): Promise<Message[]> {
  const files: Record<string, Uint8Array> = {};
  const namesByNote = new Map<MessageKey, string[]>();
  const note = (key: MessageKey, name: string): unknown =>
    namesByNote.set(key, [...(namesByNote.get(key) ?? []), name]);
  for (const [index, { size, name, texts, single, isGone }] of lines.entries()) {
    const model = isGone ? undefined : lineModel(await loadSource(size), texts, single);
    const number = String(index + 1).padStart(String(lines.length).length, '0');
    if (model) files[`${number}_${name.replace(/[^\w.]+/g, '-')}.step`] = strToU8(writeStep(model));
    else note('drawing.archive.skipped', name);
    for (const [key, remarks] of OPEN_CHOICES) {
      if (model?.remarks.some((each) => remarks.includes(each))) note(key, `${index + 1}) ${name}`);
    }
    // The pause keeps the page responsive during a long list.
    await new Promise((resolve) => setTimeout(resolve));
  }
  if (Object.keys(files).length > 0)
    saveFile(fileName, 'application/zip', zipSync(files, { level: 3 }));
  return [...namesByNote].map(([key, names]) => ({ key, params: { names: names.join('; ') } }));
}

import { distinct, ownEntry } from '../../collections.ts';
import type { SelectionData } from '../../engineering/coupling/data.ts';
import { LANGUAGES } from '../../i18n/languages.ts';
import de from '../../i18n/messages/de/machines.json' with { type: 'json' };
import en from '../../i18n/messages/en/machines.json' with { type: 'json' };
import es from '../../i18n/messages/es/machines.json' with { type: 'json' };
import fr from '../../i18n/messages/fr/machines.json' with { type: 'json' };
import it from '../../i18n/messages/it/machines.json' with { type: 'json' };
import { readCatalogueFiles, type CatalogueFiles } from '../files.ts';
import type { Catalogue } from '../model.ts';
import { FolderTexts } from '../texts.ts';

/**
 * Lists each driven machine's term and its everyday names, by its id. Customers' lists come in any
 * language, so every translation counts, also of a language that the site is not built in.
 */
export function loadMachineNames(
  { terms }: Catalogue,
  { machines }: SelectionData,
  files: CatalogueFiles = readCatalogueFiles(),
): Record<string, string[]> {
  const folders = distinct([...files.keys()].map((path) => path.replace(/\/.*/, '')));
  const texts = folders.map((folder) => new FolderTexts(folder, files, [...LANGUAGES], []));
  const namesOf = (id: string): string[] => [
    ...texts.flatMap((each) => Object.values(each.text(`terms.${id}`, terms[id]?.en ?? id))),
    ...[en, de, fr, es, it].flatMap((names) => ownEntry<string>(names, id)?.split(', ') ?? []),
  ];
  return Object.fromEntries(machines.map(({ id }) => [id, distinct(namesOf(id).filter(Boolean))]));
}

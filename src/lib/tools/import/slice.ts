import type { SelectionData } from '../../engineering/coupling/data.ts';
import { fieldsOf, optionsOf, type Option } from '../../forms/spec.ts';
import type { Translate } from '../../i18n/translator.ts';
import { driveFields } from '../select/index.ts';

/** This is all that sizing a list of drives needs of the catalogue. */
export interface ListSizingData extends SelectionData {
  /** Each driven machine's names in all languages are keyed by its id. */
  machineNames: Record<string, string[]>;
}

/** Lists the options that a row's editor offers for each of the selector's lists, except the sizes. */
export function listInputOptions(
  data: SelectionData,
  translate: Translate,
  term: (id: string) => string,
): Record<string, Option[]> {
  const lists = fieldsOf(driveFields(data, { translate, term })).flatMap(([name, field]) =>
    name !== 'pick' && (field.kind === 'choice' || field.kind === 'pick')
      ? [[name, optionsOf(field)]]
      : [],
  );
  return Object.fromEntries(lists);
}

import { createDriveRowSizer } from '../../src/lib/tools/import/drive-rows.ts';
import { applyAcceptance } from '../../src/lib/tools/import/holds.ts';
import {
  ListRefused,
  type CustomerList,
  type Hold,
  type ReadOptions,
  type RowResult,
} from '../../src/lib/tools/import/model.ts';
import { readCustomerList } from '../../src/lib/tools/import/read.ts';
import { loadMachineNames } from '../../src/lib/catalogue/sizing/machine-names.ts';
import { catalogue, files } from './catalogue.ts';
import { index, t } from './codes.ts';
import { data as selection } from './select.ts';

export const data = { ...selection, machineNames: loadMachineNames(catalogue, selection, files) };

export function readList(file: string | Uint8Array, options?: ReadOptions): Promise<CustomerList> {
  return readCustomerList(typeof file === 'string' ? Buffer.from(file) : file, index, options);
}

/** The sentence with which a file is refused. */
export async function refusalOf(file: string | Uint8Array): Promise<string> {
  try {
    await readList(file);
  } catch (error) {
    if (error instanceof ListRefused) return t(error.reason.key, error.reason.params);
    throw error;
  }
  throw new Error('The file was read.');
}

export async function sized(
  file: string | Uint8Array,
  options?: ReadOptions,
): Promise<RowResult[]> {
  const list = await readList(file, options);
  const sizeRow = createDriveRowSizer(list, data, index);
  return list.rows.map((row) => sizeRow(row));
}

/** Accepts every hold of these kinds. */
export const accept = (result: RowResult, ...kinds: Hold['kind'][]): RowResult =>
  applyAcceptance(result, ({ kind }) => kinds.includes(kind));

/** Each row's inputs to four digits, as `power=7.5 speed=1450`. A `?` ends one that may not pass yet. */
export async function drivesIn(
  file: string | Uint8Array,
  options?: ReadOptions,
): Promise<string[]> {
  return (await sized(file, options)).map(({ link, status, provisional, quantity, remarks }) => {
    if (status === 'error') return remarks[0]!.key.split('.').at(-1)!;
    const inputs = Object.entries(link!.query)
      .filter(([name]) => name !== 'pick' && name !== 'spider')
      .map(
        ([name, value]) =>
          `${name}=${typeof value === 'number' ? Number(value.toPrecision(4)) : value}`,
      )
      .sort();
    if (provisional && status === 'pass') throw new Error('A row with an open question passes.');
    return [
      ...inputs,
      ...(quantity > 1 ? [`×${quantity}`] : []),
      ...(provisional ? ['?'] : []),
    ].join(' ');
  });
}

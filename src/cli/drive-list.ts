import { createReadStream, statSync } from 'node:fs';
import { checkFileSize, ListRefused } from '../lib/tools/import/model.ts';
import type { CustomerList, ReadOptions } from '../lib/tools/import/model.ts';
import { isUnitOf, unitOfRole } from '../lib/tools/import/inputs.ts';
import { choiceMatchesColumn } from '../lib/tools/import/layout.ts';
import { readCustomerList } from '../lib/tools/import/read.ts';
import { codeIndex } from '../package/data/codes.ts';
import { messageText } from '../package/words.ts';

const NO_DRIVES =
  'This is no list of drives. It needs a header with "torque", or with "power" and "speed".';

/** Reads a file or standard input, checking the size as it goes, since a pipe states none. */
async function readBytes(file: string): Promise<Uint8Array> {
  if (file !== '-' && statSync(file).isDirectory()) throw new Error(`${file} is a folder.`);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    chunks.push(chunk as Buffer);
    checkFileSize((size += (chunk as Buffer).length));
  }
  return Buffer.concat(chunks);
}

/** Reads the drives in a text file or a workbook. The file name `-` means standard input. */
export async function readDrives(file: string, options: ReadOptions): Promise<CustomerList> {
  try {
    const list = await readCustomerList(await readBytes(file), codeIndex, options);
    if (options.sheet !== undefined && list.sheet !== options.sheet) {
      const sheets = list.sheet
        ? `Its sheets are: ${list.sheets.join(', ')}.`
        : 'It is no workbook.';
      throw new Error(`This file has no sheet "${options.sheet}". ${sheets}`);
    }
    for (const choice of options.columns ?? []) {
      const matching = list.columns.filter((column, at) => choiceMatchesColumn(choice, column, at));
      const { name, unit } = { name: matching[0]?.name, ...choice };
      const kind = unitOfRole(name);
      if (matching.length === 0) {
        const known = list.columns.map(({ heading }, at) => `${at + 1} "${heading}"`).join(', ');
        throw new Error(`This list has no column "${choice.column}". Its columns are: ${known}.`);
      }
      if (unit && !(kind && isUnitOf(unit, kind)) && !(name === 'peakRatio' && unit === '%'))
        throw new Error(
          `"${unit}" is no unit of ${name ?? `the column "${choice.column}", which is not read`}.`,
        );
    }
    if (list.kind !== 'drives') throw new Error(NO_DRIVES);
    return list;
  } catch (error) {
    if (!(error instanceof ListRefused)) throw error;
    const unknown = error.reason.key === 'import.refused.columns';
    throw new Error(unknown ? NO_DRIVES : messageText(error.reason), { cause: error });
  }
}

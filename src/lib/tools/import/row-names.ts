import { isStrictestZone } from './choices.ts';
import { addValue, holdOn, type RowFindings } from './findings.ts';
import { createMachineFinder, namesRoughMachine } from './machines.ts';
import type { RowEdits } from './model.ts';
import type { ListSizingData } from './slice.ts';
import { driverNamed, speaksOfAtex } from './words.ts';

type Name = RowFindings['names'][number];

/**
 * Makes a function that adds what a row's names say to its findings, unless a column or the user
 * gives that input.
 */
export function createNameReader(
  data: ListSizingData,
): (found: RowFindings, edits: RowEdits) => void {
  const findMachine = createMachineFinder(data);
  return (found, edits) => {
    const isOpen = (input: string): boolean => !found.given.has(input) && !edits[input];
    const { names } = found;
    const ofDrive = names.filter(({ column }) => column.namesDrive);
    const take = (input: 'machine' | 'driver', value: string, { column, text }: Name): void => {
      addValue(found, input, { column, value });
      found.remarks.push({ key: `import.row.${input}`, params: { text } });
    };

    for (const name of ofDrive) {
      const driver = isOpen('driver') && driverNamed(name.text);
      if (driver) take('driver', driver, name);
    }
    const machine = findMachine(ofDrive.map(({ text }) => text));
    const source = ofDrive.find(({ text }) => machine && findMachine([text]) === machine);
    if (machine && source && isOpen('machine')) take('machine', machine.id, source);

    const rough = ofDrive.find(({ text }) => namesRoughMachine(text) && !findMachine([text]));
    if (rough && isOpen('shock') && !edits.machine && machine?.shock !== 'heavy') {
      addValue(found, 'shock', { column: rough.column, value: 'heavy' });
      found.holds.push(holdOn('proposal', 'import.row.rough', rough.column, rough.text));
    }
    const hazard = names.find(({ text }) => speaksOfAtex(text));
    if (hazard && isOpen('atex')) {
      const { column, text } = hazard;
      addValue(found, 'atex', { column, value: 'yes' });
      found.holds.push(
        isStrictestZone(text)
          ? holdOn('question', 'import.row.unconfirmed', column, text)
          : holdOn('proposal', 'import.row.atex', column, text),
      );
    }
  };
}

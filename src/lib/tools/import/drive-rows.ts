import type { CodeIndex } from '../../codes/model.ts';
import { memoize } from '../../collections.ts';
import type { SelectorInputs } from '../select/index.ts';
import { createDriveParser } from './drive-cells.ts';
import { sizeDrive } from './drives.ts';
import { createFigureReader } from './figures.ts';
import { withHolds } from './holds.ts';
import type { CustomerList, ListRow, RowEdits, RowResult } from './model.ts';
import { startRowResult } from './row.ts';
import type { ListSizingData } from './slice.ts';

export type DriveRowSizer = (row: ListRow, edits?: RowEdits) => RowResult;

/** Makes a function that sizes one row of a list of drives, with the user's changes to it. */
export function createDriveRowSizer(
  list: CustomerList,
  data: ListSizingData,
  index: CodeIndex,
): DriveRowSizer {
  const readFigure = createFigureReader(list);
  const readDrive = createDriveParser(list, data, readFigure);
  // Lists repeat their drives. With this cache, 10,000 rows of 100 drives take 1.5 s instead of 14.
  const find = memoize((inputs: string) => {
    const { drive, coldest } = JSON.parse(inputs) as { drive: SelectorInputs; coldest?: number };
    return sizeDrive(data, index, drive, coldest);
  });

  return (row, edits = {}) => {
    const { result: started, errors } = startRowResult(list, row, readFigure);
    if (errors.length > 0) return { ...started, remarks: errors };
    const { drive, coldest, inputs, ...read } = readDrive(row.cells, edits);
    const result = {
      ...started,
      inputs,
      note: [started.note, ...read.notes].filter(Boolean).join(' · '),
    };
    if (read.errors.length > 0) {
      // A line that is no drive has nothing to wait for.
      const holds = Object.keys(inputs).length > 0 ? read.holds : [];
      const unread = read.errors.flatMap(({ input }) => input ?? []);
      return withHolds({ ...result, unread, remarks: read.errors }, holds);
    }
    const sized = find(JSON.stringify({ drive, coldest }));
    const remarks = [...sized.remarks, ...read.remarks, ...result.remarks];
    return withHolds({ ...result, ...sized, verdict: sized.status, remarks }, read.holds);
  };
}

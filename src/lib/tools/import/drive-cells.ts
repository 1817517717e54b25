import { isInputName } from '../../engineering/coupling/drive.ts';
import { readForm, type FieldEntries } from '../../forms/read.ts';
import type { FormSpec } from '../../forms/spec.ts';
import { writeUnambiguously } from '../../tabular/numbers.ts';
import { celsius } from '../../units/quantities.ts';
import { dropFloatError } from '../../units/units.ts';
import { driveFields, type SelectorInputs } from '../select/index.ts';
import { createCellReader } from './cells.ts';
import { deriveInputs, type RowValues } from './derive.ts';
import { chooseAmongDuplicates } from './duplicates.ts';
import { readEdits } from './edits.ts';
import type { FigureReader } from './figures.ts';
import type { RowFindings } from './findings.ts';
import { createGearingReader } from './gearing.ts';
import { inputOfRole, labelOf, LOAD_INPUTS } from './inputs.ts';
import type { CustomerList, ListCell, RowEdits, RowRemark } from './model.ts';
import { createNameReader } from './row-names.ts';
import type { ListSizingData } from './slice.ts';

interface ParsedDrive extends Pick<RowFindings, 'notes' | 'errors' | 'holds' | 'remarks'> {
  drive: SelectorInputs;
  /** These are the inputs that went into the selector's form, also if it refused some. */
  inputs: Record<string, string | number>;
  /** This is the lower end of the row's temperatures, if it gives more than one. */
  coldest?: number;
}

/** Takes one value for each role, and reports the cells that disagree. */
function takeValues(found: RowFindings): RowValues {
  const values: RowValues = {};
  for (const [role, each] of found.given) {
    // Of a range of temperatures in one cell, the upper end stands for its column.
    const all = each.filter(
      ({ column, value }) => !each.some((other) => other.column === column && other.value > value),
    );
    const { taken, error, remark } = chooseAmongDuplicates(role, all);
    const input = inputOfRole(role);
    values[role] = taken?.value;
    if (error) found.errors.push({ ...error, input });
    if (remark && role !== 'temp') found.remarks.push({ ...remark, input });
  }
  if (found.given.get('peak')?.some(({ column }) => column.holding)) values.driver ??= 'stepper';
  return values;
}

function findColdest({ given }: RowFindings, hottest: RowValues[string]): number | undefined {
  const all = given.get('temp') ?? [];
  const chosen = all.filter(({ column }) => column.chosen);
  const coldest = Math.min(...(chosen.length > 0 ? chosen : all).map(({ value }) => Number(value)));
  // One temperature in two units differs by its rounding.
  return coldest < Number(hottest) - 1 ? coldest : undefined;
}

/** The user's ratio replaces the list's figures of the output side. */
function replaceRatio(values: RowValues, ratio: RowValues[string]): void {
  const outputShaft = ratio === 1 ? undefined : values.outputShaft;
  Object.assign(values, { ratio, outputShaft, outputSpeed: undefined, outputTorque: undefined });
}

function listInputValues(values: RowValues): ParsedDrive['inputs'] {
  const entries = Object.entries(values).flatMap(([name, value]) =>
    isInputName(name) && value !== undefined
      ? [[name, typeof value === 'number' ? dropFloatError(value) : value]]
      : [],
  );
  return Object.fromEntries(entries);
}

function asEntries(inputs: ParsedDrive['inputs']): FieldEntries {
  const entries = Object.entries(inputs).map(([name, value]) => [
    name,
    { text: typeof value === 'number' ? writeUnambiguously(value) : value },
  ]);
  return Object.fromEntries(entries);
}

/** Reads a row's inputs through the selector's form, and reports those that it refuses or drops. */
function readDrive(
  spec: FormSpec<SelectorInputs>,
  inputs: ParsedDrive['inputs'],
  { given, errors, holds, remarks }: RowFindings,
): SelectorInputs {
  const aboutInput = (name: string): RowRemark['about'] =>
    given.get(name)?.[0]?.column.heading ?? { key: labelOf(name) };
  const { values: drive, fields } = readForm(spec, asEntries(inputs));
  for (const { name, error } of fields) {
    if (error && name in inputs) errors.push({ ...error, about: aboutInput(name) });
    // A cell that could not be read is not also reported as missing.
    else if (error && errors.length === 0) errors.push(error);
  }
  const { d1, d2 } = drive;
  if (errors.length === 0 && !(d1 ?? d2) && !LOAD_INPUTS.some((name) => name in drive))
    errors.push({ key: 'import.row.noDrive' });
  for (const name of Object.keys(inputs).filter((each) => !(each in drive))) {
    const unused = { key: 'import.row.unused', about: aboutInput(name) } as const;
    const isNeeded = LOAD_INPUTS.includes(name) || (name === 'frame' && !d1);
    if (isNeeded) holds.push({ ...unused, kind: 'question', id: name });
    else remarks.push(unused);
  }
  return drive;
}

/** Makes a function that reads a row's cells and the user's changes as selector inputs. */
export function createDriveParser(
  { columns }: CustomerList,
  data: ListSizingData,
  readFigure: FigureReader,
): (cells: ListCell[], edits: RowEdits) => ParsedDrive {
  const spec = driveFields(data);
  const readCells = createCellReader(columns, spec, readFigure);
  const readNames = createNameReader(data);
  const gearing = createGearingReader(columns);

  return (cells, edits) => {
    const found = readCells(cells);
    readNames(found, edits);
    const edited = readEdits(spec, edits);
    const listed = takeValues(found);
    // The driver and the ratio decide how the other cells are read, so their changes come first.
    if (edits.driver) listed.driver = edited.values.driver;
    if (edited.values.ratio) replaceRatio(listed, edited.values.ratio);
    const context = edited.values.ratio
      ? { fixed: [], speedIsMotors: true }
      : gearing.contextOf(found);
    const { values, ratio } = deriveInputs(listed, context);
    const inputs = listInputValues({ ...values, ...edited.values });

    const stands = ({ input = '' }: { input?: string }): boolean => !edits[input];
    const errors = [...found.errors.filter(stands), ...edited.errors];
    const remarks = [...found.remarks.filter(stands), ...edited.remarks];
    const holds = found.holds.filter((hold) => stands(hold) && !inputs[hold.unless ?? '']);
    const drive = readDrive(spec, inputs, { ...found, errors, remarks, holds });

    if (!ratio) holds.push(...gearing.askForSide(found, values, edited.values));
    else if (ratio > 1) remarks.push({ key: 'import.row.ratio', params: { ratio } });
    const coldest = edits.temp ? undefined : findColdest(found, drive.temp);
    if (coldest !== undefined) {
      const params = { from: celsius(coldest), to: celsius(drive.temp ?? coldest) };
      remarks.push({ key: 'import.row.bothEnds', params });
    }
    return { drive, inputs, coldest, notes: found.notes, errors, holds, remarks };
  };
}

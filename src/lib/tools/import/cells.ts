import { memoize } from '../../collections.ts';
import { fieldsOf, type Field, type FormSpec } from '../../forms/spec.ts';
import type { SelectorInputs } from '../select/index.ts';
import { readFigureCell } from './cell-figures.ts';
import { findOption, isStrictestZone, readChoice, readFrame } from './choices.ts';
import { isOddCell } from './columns/harmless.ts';
import { restsOnProposal } from './columns/pending.ts';
import { isDirectDrive } from './factors.ts';
import type { FigureReader } from './figures.ts';
import { addName, addValue, holdOn, remarkOn, type RowFindings } from './findings.ts';
import { isFigure } from './header.ts';
import { proposalFor } from './holds.ts';
import { inputOfRole, unitOfRole } from './inputs.ts';
import type { ListCell, ListColumn } from './model.ts';
import { holdsFigure, namesGearing } from './names.ts';
import { findRowUnits } from './row-units.ts';
import { isBlank, saysNo } from './words.ts';

type SelectorField = Field<SelectorInputs>;

/** Under these headings customers write their own words, which are read like a name. */
const NAMING_INPUTS = ['machine', 'application', 'driver'];

const isAboutGearing = memoize(namesGearing);

/** Reads a cell that gives no input: a name, a remark, or a cell of an ignored column. */
function readText(column: ListColumn, text: string, found: RowFindings): void {
  const { name, chosen, harmlessAs } = column;
  if (chosen || name === 'quantity' || name === 'unit') return;
  if (name === 'note' || (name === 'reference' && holdsFigure(text)) || isOddCell(column, text))
    found.holds.push(remarkOn(column, text));
  if (name === 'reference' || column.namesDrive || harmlessAs) addName(found, column, text);
  // Under a heading such as "Gearbox", anything but a "no" says that there is one.
  if (isAboutGearing(column.heading) && !saysNo(text) && !isDirectDrive(text))
    addName(found, { ...column, namesDrive: true }, column.heading);
}

/** Reads a cell of words under the heading of one of the selector's inputs. */
function readWords(
  column: ListColumn,
  text: string,
  field: SelectorField,
  found: RowFindings,
): void {
  const { name = '', heading } = column;
  if (name === 'atex' && isStrictestZone(text, heading)) {
    addValue(found, name, { column, value: 'yes' });
    found.holds.push({
      ...holdOn('question', 'import.row.unconfirmed', column, text),
      input: name,
    });
    return;
  }
  const value = readChoice(name, field, text);
  if (value) addValue(found, name, { column, value });
  if (NAMING_INPUTS.includes(name)) {
    if (findOption(field, text) || saysNo(text)) return;
    addName(found, { ...column, namesDrive: true }, text);
    if (!value) found.notes.push(text);
    if (holdsFigure(text)) found.holds.push(remarkOn(column, text));
  } else if (value || (saysNo(text) && (name === 'brake' || name === 'flange'))) return;
  else if (name === 'brake') found.holds.push({ ...remarkOn(column, text), input: name });
  // A motor's own flange, such as B5, is no flywheel.
  else if (name === 'flange' && !/^sae/i.test(text)) found.notes.push(text);
  // The form refuses any other text with its own message.
  else addValue(found, name, { column, value: text });
}

/** Makes a function that reads each cell of a row on its own. */
export function createCellReader(
  columns: ListColumn[],
  spec: FormSpec<SelectorInputs>,
  readFigure: FigureReader,
): (cells: ListCell[]) => RowFindings {
  const fields = new Map<string, SelectorField>(fieldsOf(spec));
  const horsepower = columns.some(({ unit = '' }) => /hp/i.test(unit));
  const proposals = columns.map(proposalFor);

  return (cells) => {
    const { units, lacking } = findRowUnits(columns, cells);
    const found: RowFindings = {
      given: new Map(),
      names: [],
      notes: [],
      errors: [],
      holds: [],
      remarks: [],
    };
    for (const [at, column] of columns.entries()) {
      const [{ name, heading }, cell = ''] = [column, cells[at]];
      if (isBlank(cell)) continue;
      const [input, text] = [inputOfRole(name), String(cell)];
      const field = fields.get(input);
      if (restsOnProposal(columns, at, cells)) found.holds.push(...(proposals[at] ?? []));
      if (lacking.includes(at))
        found.holds.push({ ...holdOn('question', 'import.row.noUnit', column, text), input });

      if (unitOfRole(name) !== undefined && (name !== 'brake' || isFigure(cell))) {
        const quantity = field?.kind === 'quantity' ? field : undefined;
        readFigureCell({ cell, column, at, unit: units[at] }, quantity, readFigure, found);
      } else if (!field) readText(column, text, found);
      else if (name !== 'frame') readWords(column, text, field, found);
      else {
        const value = readFrame(field, text, heading, horsepower);
        if (value) addValue(found, name, { column, value });
        else {
          found.notes.push(text);
          found.holds.push({
            ...holdOn('proposal', 'import.row.frame', column, text),
            input,
            unless: 'd1',
          });
        }
      }
    }
    return found;
  };
}

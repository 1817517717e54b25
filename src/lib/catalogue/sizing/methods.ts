import { z } from 'astro/zod';
import { mapValues } from '../../collections.ts';
import { PRINTED_DRIVERS, SHOCKS, type Machine } from '../../engineering/coupling/drive.ts';
import type { Bands, ByShock, Din740Tables } from '../../engineering/methods/factors.ts';
import type { Method, MethodName, MethodTables } from '../../engineering/methods/registry.ts';
import { numberOf, textOf } from '../access.ts';
import type { Complain } from '../faults.ts';
import type { FactorTables } from './factor-tables.ts';

/** How a method is described in `sizing.yaml`, and how its figures are read from the tables. */
interface MethodReader<Description, Tables> {
  schema: z.ZodObject & z.ZodType<Description>;
  readTables: (described: Description, tables: FactorTables) => Tables;
  /** Lists the driven machines that the method's chapter classifies. */
  readMachines?: (described: Description, tables: FactorTables, complain: Complain) => Machine[];
}

/** Returns its argument, and lets the compiler take the description's type from the schema. */
const reader = <Description, Tables>(
  definition: MethodReader<Description, Tables>,
): MethodReader<Description, Tables> => definition;

/** A table of this folder by its name, or of another as `<folder>/<name>`. */
const table = z.string();

/** For each shock class, the row or column of a table that stands for it. */
const byShock = z.record(z.enum(SHOCKS), z.string());

const din740 = { temperature: table, starts: table, shock: table };

function readBands(tables: FactorTables, name: string, limit: string): Bands {
  const rows = tables.rows(name);
  const bands = rows
    .map(([row]) => ({
      upTo: tables.number(name, limit, row),
      factor: tables.factor(name, 'factor', row),
    }))
    .sort((a, b) => a.upTo - b.upTo);
  const [from] = rows
    .flatMap(([, row]) => numberOf(row.temperatureMin) ?? [])
    .sort((a, b) => a - b);
  return { from, bands };
}

function readDin740(names: Record<keyof Din740Tables, string>, tables: FactorTables): Din740Tables {
  // These tables start at light shocks.
  const rows = { none: 'light', light: 'light', medium: 'medium', heavy: 'heavy' };
  return {
    temperature: readBands(tables, names.temperature, 'temperatureMax'),
    starts: readBands(tables, names.starts, 'startsMax'),
    shock: mapValues(rows, (row) => tables.factor(names.shock, 'factor', row)),
  };
}

/** One reader for each method of `engineering/methods/registry.ts`. None reaches the browser. */
const DEFINITIONS = {
  jaw: reader({ schema: z.strictObject(din740), readTables: readDin740 }),

  'servo-jaw': reader({
    schema: z.strictObject({
      ...din740,
      stiffness: table,
      // For a driven machine, the row of `stiffness` that it takes its factor from.
      machineUses: z.record(z.string(), z.string()).default({}),
      constants: table,
      damping: table,
    }),
    readTables: ({ stiffness, machineUses, constants, damping, ...names }, tables) => ({
      ...readDin740(names, tables),
      stiffnessFactors: tables.rows(stiffness).map(([use, row]) => ({
        use,
        min: tables.factor(stiffness, 'factorMin', use),
        max: numberOf(row.factorMax),
      })),
      machineFactors: mapValues(machineUses, (use) => tables.factor(stiffness, 'factorMin', use)),
      frequencyMax: tables.number(constants, 'frequencyMax'),
      alternatingShare: tables.number(constants, 'factor.alternatingShare'),
      balancingSpeed: tables.number(constants, 'balancingSpeed'),
      damping: mapValues(tables.factors(damping, 'resonanceFactor'), (vr, spider) => ({
        psi: tables.number(damping, 'damping', spider),
        vr,
      })),
    }),
  }),

  bellows: reader({
    // A cell is named by its row and its column, as in `impact-load factorMax`.
    schema: z.strictObject({ factors: table, cells: byShock }),
    readTables: ({ factors, cells }, tables) => ({
      factors: mapValues(cells, (cell) => {
        const [row, column = 'factor'] = cell.split(' ');
        return tables.factor(factors, column, row);
      }),
    }),
  }),

  'disc-pack': reader({
    schema: z.strictObject({
      factors: table,
      constants: table,
      machines: table,
      rows: z.record(z.enum(PRINTED_DRIVERS), z.string()),
      classes: byShock,
    }),
    readTables({ factors, rows, classes, constants }, tables) {
      const readRow = (row: string): ByShock =>
        mapValues(classes, (loadClass) => tables.factor(factors, `factor.${loadClass}`, row));
      const startsMax = tables.number(constants, 'startsMax');
      return { factors: mapValues(rows, readRow), startsMax };
    },
    // Each machine gets the harshest shocks that its load class stands for.
    readMachines: ({ machines, classes }, tables, complain) =>
      tables.rows(machines).map(([, row]) => {
        const [id = '', industry = '', loadClass] = [
          row.application,
          row.industry,
          row.loadClass,
        ].map(textOf);
        const shock = SHOCKS.findLast((each) => classes[each] === loadClass);
        if (!shock) complain(`No shocks stand for the load class of ${id}.`, loadClass);
        return { id, industry, shock: shock ?? 'heavy' };
      }),
  }),

  gear: reader({
    schema: z.strictObject({
      factors: table,
      rows: byShock,
      columns: z.record(z.enum([...PRINTED_DRIVERS, 'frequent']), z.string()),
      frequentStarts: z.number().positive(),
    }),
    readTables({ factors, rows, columns, frequentStarts }, tables) {
      const readColumn = (column: string): ByShock =>
        mapValues(rows, (row) => tables.factor(factors, column, row));
      return { factors: mapValues(columns, readColumn), frequentStarts };
    },
  }),

  flywheel: reader({
    schema: z.strictObject({ factors: table }),
    readTables: ({ factors }, tables) => ({ factors: tables.factors(factors, 'factor') }),
  }),

  'service-factor': reader({
    // The factors are those of `assumptions/`, and at least `factor`.
    schema: z.strictObject({ factor: z.number().min(1).optional() }),
    readTables: ({ factor }) => ({ factor }),
  }),
} satisfies Record<MethodName, unknown>;

type Descriptions = { [Name in MethodName]: z.infer<(typeof DEFINITIONS)[Name]['schema']> };

type MethodDescription<Names extends MethodName = MethodName> = {
  [Name in Names]: { name: Name } & Descriptions[Name];
}[Names];

/** This type makes the compiler check that each reader gives the tables that its method needs. */
const READERS: { [Name in MethodName]: MethodReader<Descriptions[Name], MethodTables[Name]> } =
  DEFINITIONS;

const namedSchemas: z.ZodObject[] = Object.entries(READERS).map(([name, { schema }]) =>
  schema.extend({ name: z.literal(name) }),
);

/** The entry `method` of `sizing.yaml`. zod cannot infer the type of a union that a loop builds. */
export const methodSchema = z.discriminatedUnion(
  'name',
  namedSchemas as [z.ZodObject],
) as z.ZodType as z.ZodType<MethodDescription>;

export function readMethod<Name extends MethodName>(
  described: MethodDescription<Name>,
  tables: FactorTables,
): Method<Name> {
  return { name: described.name, ...READERS[described.name].readTables(described, tables) };
}

export function readMachines<Name extends MethodName>(
  described: MethodDescription<Name>,
  tables: FactorTables,
  complain: Complain,
): Machine[] {
  return READERS[described.name].readMachines?.(described, tables, complain) ?? [];
}

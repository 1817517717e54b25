import type { Bands, ByShock, Din740Tables, Method } from '../../engineering/methods/method.ts';
import { rowName, safeNumberOf } from '../access.ts';
import type { Row, Table } from '../model.ts';
import { mapValues } from '../../collections.ts';
import type { Complain } from './cells.ts';
import type { MethodDescription } from './schema.ts';

const CHECK_IT = 'Check the figure against the print, for a slipped decimal mark.';

/** Reads factor tables by name, and complains of whatever is not there. */
export class FactorTables {
  readonly #find: (name: string) => Table | undefined;
  readonly #complain: Complain;

  constructor(find: (name: string) => Table | undefined, complain: Complain) {
    this.#find = find;
    this.#complain = complain;
  }

  /** The rows by their key values. */
  rows(name: string): [string, Row][] {
    const table = this.#find(name);
    if (!table?.rows.length) this.#complain('There is no such table, or it is empty.', name);
    return table?.rows.map((row) => [rowName(table, row), row]) ?? [];
  }

  /** A figure of the row with this name, or of the only row. */
  number(name: string, column: string, row = ''): number {
    const value = safeNumberOf(new Map(this.rows(name)).get(row)?.[column]);
    if (value === undefined)
      this.#complain(`Table ${name} has no such figure.`, `${row} ${column}`);
    return value ?? NaN;
  }

  /** A figure that multiplies a torque. Below 1 it would size for less than the drive's own. */
  factor(name: string, column: string, row = ''): number {
    const value = this.number(name, column, row);
    if (value < 1)
      this.#complain(`Table ${name} has a factor below 1: ${value}.`, `${row} ${column}`, CHECK_IT);
    return value;
  }

  /** One column of factors by row name. */
  factors(name: string, column: string): Record<string, number> {
    return Object.fromEntries(
      this.rows(name).map(([row]) => [row, this.factor(name, column, row)]),
    );
  }
}

function bandsOf(tables: FactorTables, name: string, limit: string): Bands {
  const rows = tables.rows(name);
  const bands = rows
    .map(([row]) => ({
      upTo: tables.number(name, limit, row),
      factor: tables.factor(name, 'factor', row),
    }))
    .sort((a, b) => a.upTo - b.upTo);
  const [from] = rows
    .flatMap(([, row]) => safeNumberOf(row.temperatureMin) ?? [])
    .sort((a, b) => a - b);
  return { from, bands };
}

function din740(tables: FactorTables, names: Record<keyof Din740Tables, string>): Din740Tables {
  // These tables start at light shocks.
  const rows = { none: 'light', light: 'light', medium: 'medium', heavy: 'heavy' };
  return {
    temperature: bandsOf(tables, names.temperature, 'temperatureMax'),
    starts: bandsOf(tables, names.starts, 'startsMax'),
    shock: mapValues(rows, (row) => tables.factor(names.shock, 'factor', row)),
  };
}

/** A method with the figures of the tables that its description names. */
export function methodOf(described: MethodDescription, tables: FactorTables): Method {
  switch (described.name) {
    case 'jaw':
      return { name: described.name, ...din740(tables, described) };
    case 'servo-jaw': {
      const { name, stiffness, constants, damping } = described;
      return {
        name,
        ...din740(tables, described),
        leastStiffnessFactor: Math.min(...Object.values(tables.factors(stiffness, 'factorMin'))),
        frequencyMax: tables.number(constants, 'frequencyMax'),
        alternatingShare: tables.number(constants, 'factor.alternatingShare'),
        balancingSpeed: tables.number(constants, 'balancingSpeed'),
        damping: mapValues(tables.factors(damping, 'resonanceFactor'), (vr, spider) => ({
          psi: tables.number(damping, 'damping', spider),
          vr,
        })),
      };
    }
    case 'bellows': {
      const factors = mapValues(described.cells, (cell) => {
        const [row, column = 'factor'] = cell.split(' ');
        return tables.factor(described.factors, column, row);
      });
      return { name: described.name, factors };
    }
    case 'disc-pack': {
      const { name, factors, rows, classes, constants } = described;
      const byShock = (row: string): ByShock =>
        mapValues(classes, (loadClass) => tables.factor(factors, `factor.${loadClass}`, row));
      const startsMax = tables.number(constants, 'startsMax');
      return { name, factors: mapValues(rows, byShock), startsMax };
    }
    case 'gear': {
      const { name, factors, rows, columns, frequentStarts } = described;
      const byShock = (column: string): ByShock =>
        mapValues(rows, (row) => tables.factor(factors, column, row));
      return { name, factors: mapValues(columns, byShock), frequentStarts };
    }
    case 'flywheel':
      return { name: described.name, factors: tables.factors(described.factors, 'factor') };
    case 'service-factor':
      return described;
  }
}

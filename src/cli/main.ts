#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import type { ColumnChoice } from '../lib/tools/import/model.ts';
import { address, base } from '../package/data/edition.ts';
import { parseColumnOption } from './column-choices.ts';
import { readDrives } from './drive-list.ts';
import { describeError, EXIT_BAD_ROWS, EXIT_FAILED, failOnLostOutput, print } from './output.ts';
import { serve } from './serve.ts';
import { DEFAULT_PORT } from './server.ts';
import { readSite } from './site-archive.ts';
import { sizingReport, type Accepted } from './sizing-report.ts';
import { sizingTable } from './sizing-table.ts';
import { writeSite } from './write-site.ts';

/** This file is two folders below the package's root, both as a source and when built. */
const ROOT = new URL('../../', import.meta.url);
const DECIMAL_MARKS = { point: '.', comma: ',' } as const;

const SELECT_HELP = `
The list has a header and one drive in each row. Give torque, or power and speed; add any
other input of the selector, such as peak, d1, d2, temp, starts, shock, keyway or family.
Figures are in Nm, kW, rpm, mm and °C unless their heading or cell names a unit:

  name,power [kW],speed,d1,d2
  Pump,7.5,1450,38,1 1/8 in

The output shows how each column was read. A column that leaves doubt gets a proposal, and
text in a column of remarks is not understood. Either keeps its rows from passing until you
have read it and added --accept-proposals or --accept-remarks. To have a column read in
another way, name it by its heading or its number:

  --column 'Output torque=torque' --column 'Shaft=d1:in' --column 4=ignore

Exit status: 0 if every row got a verdict, whichever it is; ${EXIT_BAD_ROWS} if a row could not be read;
${EXIT_FAILED} if nothing was sized, or the output could not be written.`;

interface SelectOptions extends Accepted {
  json?: boolean;
  decimal?: keyof typeof DECIMAL_MARKS;
  sheet?: string;
  column?: ColumnChoice[];
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function parseFolder(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError('Name a folder.');
}

const { name, version, description } = JSON.parse(
  readFileSync(new URL('package.json', ROOT), 'utf8'),
) as { name: string; version: string; description: string };

const program = new Command(name)
  .description(description)
  .version(version)
  .showHelpAfterError('Add --help for usage.')
  .exitOverride();

program
  .command('serve')
  .description('serve the catalogue site to this computer only')
  .option('-p, --port <number>', 'the port, or 0 for any free one', parsePort, DEFAULT_PORT)
  .action(async ({ port }: { port: number }) => {
    print(`The catalogue is at ${await serve(readSite(ROOT), port)}`);
  });

program
  .command('export')
  .description('write the site into a folder, for a web server')
  .argument('<dir>', 'the folder, which is made if need be', parseFolder)
  .option('-f, --force', 'replace files of the same name; others are never touched')
  .action((directory: string, { force }: { force?: boolean }) => {
    const site = readSite(ROOT);
    const replaced = writeSite(site, directory, force);
    const replacing = replaced > 0 ? `, replacing ${replaced}` : '';
    print(`Wrote ${Object.keys(site).length} files to ${directory}${replacing}.`);
    print(`Serve them at the path ${base}. Canonical links and the sitemap name ${address}.`);
  });

program
  .command('select')
  .description('size a list of drives, as the site does')
  .argument('<file>', 'a CSV, TSV, XLSX, XLS or ODS file, or - for standard input')
  .option('--json', 'print JSON in place of a table')
  .addOption(
    new Option('--decimal <mark>', 'the decimal mark, where 1,450 could mean either').choices(
      Object.keys(DECIMAL_MARKS),
    ),
  )
  .option('--sheet <name>', "a workbook's sheet (default: the first visible one with a list)")
  .option(
    '--column <heading=input[:unit]>',
    'read a column as that input, or "ignore" it; may be repeated',
    parseColumnOption,
  )
  .option('--accept-proposals', 'read the doubtful columns and cells as the output proposes')
  .option('--accept-remarks', 'let rows pass although their remarks are not read')
  .addHelpText('after', SELECT_HELP)
  .action(async (file: string, { json, decimal, sheet, column, ...accepted }: SelectOptions) => {
    const report = sizingReport(
      await readDrives(file, { mark: decimal && DECIMAL_MARKS[decimal], sheet, columns: column }),
      accepted,
    );
    print(json ? JSON.stringify(report, null, 2) : sizingTable(report));
    const unread = report.rows.filter(({ status }) => status === 'error').length;
    if (unread === 0) return;
    console.error(`error: ${unread} of ${report.rows.length} rows could not be read.`);
    process.exitCode = EXIT_BAD_ROWS;
  });

failOnLostOutput();
try {
  await program.parseAsync();
} catch (error) {
  // Commander has already said what is wrong, or printed the help that was asked for.
  if (!(error instanceof CommanderError)) console.error(`error: ${describeError(error)}`);
  if (!(error instanceof CommanderError) || error.exitCode !== 0) process.exitCode = EXIT_FAILED;
}

import { Document, isAlias, isMap, isScalar, isSeq, parseDocument, visit, type Node } from 'yaml';
import { readCatalogueFiles, type CatalogueFiles } from '../../src/lib/catalogue/files.ts';
import { familiesIn, hasReleasedForm } from '../../src/lib/catalogue/released-forms.ts';
import { withoutUndefined } from '../../src/lib/collections.ts';
import { decodeText } from '../../src/lib/tabular/decode.ts';
import { mergeHubs, type NewSeries } from './hubs.ts';
import type { OldFamily } from './released.ts';
import { inferMounting, inferPurpose, triedHubs } from './sizing.ts';

/** The tables that the second release added for figures that the first had in its code. */
const ADDED_FOLDERS = `${import.meta.dirname}/added`;

/** The longest entry that is written on one line. */
const LINE_ROOM = 86;

function readDocument(files: CatalogueFiles, path: string): Document | undefined {
  const bytes = files.get(path);
  if (!bytes) return undefined;
  const document = parseDocument(decodeText(bytes), { merge: true });
  const [error] = document.errors;
  if (error) throw new Error(`${path} cannot be read. Mend it first: ${error.message}`);
  return document;
}

/** Writes short lists and entries on one line, as the catalogue's own files do. */
function compact(node: Node | Document): void {
  visit(node, (_, each) => {
    if (isMap(each) || isSeq(each)) each.flow = JSON.stringify(each).length <= LINE_ROOM;
  });
}

/** Removes the entries with these names, wherever they stand. What referred into them gets a copy. */
function removeEntries(document: Document, names: string[]): void {
  const targets = new Map<Node, Node | undefined>();
  visit(document, { Alias: (_, alias) => void targets.set(alias, alias.resolve(document)) });
  visit(document, {
    Pair: (_, { key }, path) => {
      // An option may have the name of an entry that goes, such as `length`.
      const isOption = path.some(
        (each) => 'key' in each && isScalar(each.key) && each.key.value === 'options',
      );
      return !isOption && isScalar(key) && names.includes(String(key.value))
        ? visit.REMOVE
        : undefined;
    },
  });
  visit(document, {
    Alias: (_, alias) =>
      alias.resolve(document) ? undefined : (targets.get(alias)?.clone() as Node),
  });
}

function rewriteSizing(
  document: Document,
  family: OldFamily,
  merged: Record<string, NewSeries>,
): void {
  const { purpose, series = {} } = family.sizing ?? {};
  removeEntries(document, ['hubs', 'rigid', 'orderByHubs', 'length', 'maxSpeed', 'innerHubTorque']);
  if (!purpose) document.set('purpose', inferPurpose(family));
  for (const [slug, old] of Object.entries(series)) {
    const entry = document.getIn(['series', slug], true);
    if (!old || isAlias(entry)) continue;
    const changes = {
      purpose: old.rigid ? 'rigid' : undefined,
      mounting:
        purpose || old.rigid ? undefined : (old.mounting ?? inferMounting(family, slug, old)),
      gap: Array.isArray(old.gap) ? old.gap[0] : undefined,
      hubs: triedHubs(family, merged, slug),
    };
    for (const [key, value] of Object.entries(changes)) {
      if (value === undefined) continue;
      const node = document.createNode(value);
      compact(node);
      document.setIn(['series', slug, key], node);
    }
  }
}

/** Gives ball screws the S_D of positioning, if the family's table of S_D has that row. */
function addMachineUses(document: Document, files: CatalogueFiles, id: string): void {
  const table = files.get(`${id}/${document.getIn(['method', 'stiffness'])}.csv`);
  if (!table || !/^"?positioning\b/m.test(decodeText(table))) return;
  document.setIn(['method', 'machineUses'], document.createNode({ 'ball-screws': 'positioning' }));
}

/** One family's rewritten files, by their names. */
function migrateFamily(files: CatalogueFiles, id: string): Record<string, Document | undefined> {
  const [description, codes, sizing, sheet] = ['family', 'codes', 'sizing', 'sheet'].map((name) =>
    readDocument(files, `${id}/${name}.yaml`),
  );
  const family: OldFamily = {
    traits: description?.toJS().traits ?? [],
    codes: codes?.toJS() ?? { series: {} },
    sizing: sizing?.toJS(),
    sheet: sheet?.toJS() ?? {},
  };
  const merged: Record<string, NewSeries> = {};
  for (const slug of Object.keys({ ...family.codes.series, ...family.sizing?.series })) {
    const series = mergeHubs(family, slug);
    if (series) merged[slug] = series;
  }
  const hubs = new Document({ series: withoutUndefined(merged) });
  compact(hubs);
  for (const path of [[], ['series']]) {
    const node = hubs.getIn(path, true);
    if (isMap(node)) node.flow = false;
  }
  if (codes) removeEntries(codes, ['hubs', 'hubs2', 'limits', 'keyways', 'torque']);
  if (sizing) {
    rewriteSizing(sizing, family, merged);
    addMachineUses(sizing, files, id);
  }
  if (sheet) removeEntries(sheet, ['like', 'choices']);
  return { 'hubs.yaml': hubs, 'codes.yaml': codes, 'sizing.yaml': sizing, 'sheet.yaml': sheet };
}

/**
 * The files to write so that a catalogue folder of an earlier release opens today. No table that the
 * folder has is among them, so no figure changes. A folder that is up to date needs none.
 */
export function migrateCatalogue(files: CatalogueFiles): CatalogueFiles {
  const changed: CatalogueFiles = new Map();
  const outdated = familiesIn(files).filter((id) => hasReleasedForm(files, id));
  for (const id of outdated) {
    for (const [name, document] of Object.entries(migrateFamily(files, id))) {
      const text = document?.toString({ lineWidth: 0, singleQuote: true });
      if (text) changed.set(`${id}/${name}`, new TextEncoder().encode(text));
    }
  }
  for (const [path, bytes] of readCatalogueFiles(ADDED_FOLDERS)) {
    const folder = path.slice(0, path.indexOf('/'));
    if (!files.has(`${folder}/reference.yaml`)) changed.set(path, bytes);
  }
  return changed;
}

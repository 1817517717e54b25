import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import audit, { type Result } from 'lighthouse';
import { PAGE_KINDS } from '../../test/support/page-kinds.ts';
import { browserOptions } from '../browser.ts';
import { median, type Bench, type Row } from './row.ts';

const CATEGORIES = ['performance', 'accessibility', 'best-practices', 'seo'];
/** The median of five is what Lighthouse advises. A run takes ten seconds. */
const MOST_RUNS = 5;

/** The audits that cost points. */
function shortfalls({ categories, audits }: Result): string[] {
  return Object.values(categories)
    .filter(({ score }) => score !== 1)
    .flatMap(({ auditRefs }) => auditRefs)
    .filter(({ id, weight }) => weight > 0 && (audits[id]?.score ?? 1) < 1)
    .map(({ id }) => `${id} ${audits[id]?.displayValue ?? ''}`.trim());
}

/** Lighthouse throttles for itself, and reaches a browser of its own through a debugging port. */
export async function lighthouse({ at, runs, wanted }: Bench): Promise<Row[]> {
  const profile = mkdtempSync(join(tmpdir(), 'lighthouse-'));
  const options = browserOptions();
  const args = [...(options.args ?? []), '--remote-debugging-port=0'];
  const browser = await chromium.launchPersistentContext(profile, {
    ...options,
    args,
    viewport: null,
  });
  const port = parseInt(readFileSync(join(profile, 'DevToolsActivePort'), 'utf8'));
  const flags = { port, onlyCategories: CATEGORIES, disableFullPageScreenshot: true };

  const rows: Row[] = [];
  for (const { name, path } of PAGE_KINDS.filter((kind) => !kind.aside && wanted(kind.name))) {
    const reports: Result[] = [];
    for (let run = 0; run < Math.min(runs, MOST_RUNS); run++) {
      const report = (await audit(at(path), flags))?.lhr;
      if (!report || report.runtimeError) throw new Error(`Lighthouse could not audit ${path}.`);
      reports.push(report);
    }
    const scores = CATEGORIES.map((id) =>
      Math.round(median(reports.map(({ categories }) => 100 * (categories[id]?.score ?? 0)))),
    );
    const met = scores.every((score) => score === 100);
    if (!met) console.error(`${name}: ${reports.flatMap(shortfalls).join(', ')}`);
    rows.push({
      measure: `Lighthouse, ${name}`,
      result: scores.join(' '),
      target: '100 each',
      met,
    });
  }
  await browser.close();
  rmSync(profile, { recursive: true });
  return rows;
}

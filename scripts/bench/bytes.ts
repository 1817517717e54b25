import { builtSite, pathIn, pathOf } from '../../test/support/built-site.ts';
import { CALCULATORS } from '../../test/support/page-kinds.ts';
import { BUDGETS, heaviestFirst, visitWeight } from '../../test/support/weight.ts';
import { atMost, type Bench, type Row } from './row.ts';

/** These draw sizes of several families, and load the figures of each. */
const DRAWING_MANY = [
  '/tools/select/?torque=100&speed=1500',
  '/tools/finder/?mode=identify&outerDiameter=65',
];

const row = (measure: string, bytes: number, budget: number): Row =>
  atMost(measure, bytes / 1000, budget / 1000, 'kB');

/** The worst case of each budget, over all sizes and languages. */
export async function bytes({ browser, at }: Bench): Promise<Row[]> {
  const site = builtSite();
  const visit = async (path: string) => {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    return visitWeight(page, at(path)).finally(() => page.close());
  };
  const [heaviest] = heaviestFirst(site, site.sizePages);
  if (!heaviest) throw new Error('The built site has no size page.');
  const path = pathOf(heaviest.file);
  const { total, script } = await visit(path);
  const calculators: Row[] = [];
  for (const page of [...CALCULATORS.map((each) => each.path), ...DRAWING_MANY]) {
    let most = 0;
    for (const language of site.languages) {
      most = Math.max(most, (await visit(pathIn(language, page))).total);
    }
    calculators.push(row(page.slice(0, 50), most, BUDGETS.calculator));
  }
  return [
    row(`Heaviest size page, all of a first visit (${path})`, total, BUDGETS.sizeVisit),
    row('Heaviest size page, script', script, BUDGETS.sizeScript),
    ...calculators,
  ];
}

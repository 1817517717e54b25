import type { Page } from '@playwright/test';
import { FINDER, LINE_SHAFT, MISALIGNMENT, SELECTOR } from '../../test/support/page-kinds.ts';
import { onPhone } from './phone.ts';
import { atMost, median, type Bench, type Row } from './row.ts';

const MOST_MS = 50;
/** How long a finger rests on a key. */
const HELD_MS = 80;
/** Longer than the pause after which the text search starts, so that it does not meet the next key. */
const BETWEEN_KEYS_MS = 400;

interface Typing {
  name: string;
  path: string;
  field: string;
  /** What stands in the field. Each run types a 5 or this key after it, and deletes it again. */
  text: string;
  key?: string;
  result: string;
}

function calculator(name: string, path: string, field: string, text: string): Typing {
  return { name, path, field: `#field-${field}`, text, result: '.results' };
}

const TYPINGS: Typing[] = [
  calculator('selector', SELECTOR, 'torque', '1'),
  calculator('torque and speed', '/tools/select/?speed=1500', 'torque', '10'),
  calculator('inch shaft', '/tools/select/?speed=1500&d1=6.35&d2=12&keyway=no', 'torque', '1'),
  calculator('nothing fits', '/tools/select/?speed=1500&maxDiameter=40', 'torque', '10'),
  calculator('family ranking', `${SELECTOR}&family=trasco-es`, 'torque', '1'),
  calculator('selection report', `${SELECTOR}&pick=trasco-es/gesa/24-28`, 'torque', '1'),
  calculator('line shaft', LINE_SHAFT, 'dbse', '220'),
  calculator('misalignment', MISALIGNMENT, 'radial', '0.02'),
  calculator('finder', FINDER, 'torque', '7'),
  calculator('worn part', '/tools/finder/?mode=identify', 'outerDiameter', '6'),
  calculator('limiter', '/tools/safemax/', 'torque', '2'),
  calculator('keyless bush', '/tools/serlock/?d1=25', 'torque', '100'),
  calculator('universal joint', '/tools/universal-joint/?power=5.5&angle=25', 'speed', '230'),
  calculator('motors', '/tools/iec-motors/?spider=G&speed=3000', 'peakRatio', '2.'),
  calculator('inertia', '/tools/inertia/?outerDiameter=200', 'cylinderMass', '1'),
  {
    name: 'order code',
    path: '/guides/',
    field: 'header [role=combobox]',
    text: 'GESM24/28F2',
    key: '0',
    result: 'header [role=listbox]',
  },
];

/** Milliseconds from a key's going down to the end of each frame that changes the result. */
async function timeKey(page: Page, key: string, result: string): Promise<number[]> {
  const watch = await page.locator(result).evaluateHandle((element) => {
    const times: number[] = [];
    let pressed = NaN;
    addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), { once: true });
    const record = (): number => times.push(performance.now() - pressed);
    // At this priority the task runs straight after the frame, ahead of work for the next one.
    const observer = new MutationObserver(() =>
      requestAnimationFrame(() => void scheduler.postTask(record, { priority: 'user-blocking' })),
    );
    observer.observe(element, { subtree: true, childList: true, characterData: true });
    return { times, observer };
  });
  await page.keyboard.press(key, { delay: HELD_MS });
  await page.waitForTimeout(BETWEEN_KEYS_MS);
  const times = await watch.evaluate(({ times, observer }) => (observer.disconnect(), times));
  if (times.length === 0) throw new Error(`${key} changed nothing at ${page.url()}.`);
  return times;
}

export async function keystrokes({ browser, at, runs, wanted }: Bench): Promise<Row[]> {
  const rows: Row[] = [];
  for (const { name, path, field, text, key = '5', result } of TYPINGS) {
    if (!wanted(name)) continue;
    const frames: number[][] = [];
    await onPhone(browser, async (page) => {
      await page.goto(at(path));
      await page.locator(field).fill(text);
      await page.locator(result).waitFor();
      await page.waitForTimeout(5 * BETWEEN_KEYS_MS);
      for (let run = 0; run < runs; run++)
        frames.push(await timeKey(page, key, result), await timeKey(page, 'Backspace', result));
    });
    const firsts = frames.map((times) => Math.min(...times));
    const last = median(frames.map((times) => Math.max(...times)));
    const row = atMost(`Keystroke to result, ${name}`, median(firsts), MOST_MS, 'ms');
    const more = `slowest ${Math.round(Math.max(...firsts))}, last frame ${Math.round(last)}`;
    rows.push({ ...row, result: `${row.result} (${more})` });
  }
  return rows;
}

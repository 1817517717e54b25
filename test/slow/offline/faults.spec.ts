import { expect } from '@playwright/test';
import { HOSTS, type Host } from '../../support/hosts.ts';
import {
  beginStoring,
  DOWN,
  FEW,
  LIST,
  NEXT,
  nextRelease,
  OTHER_SHEET,
  SHEET,
  shortened,
  storeButton,
  storeStatus,
  test,
  untilStored,
} from '../../support/offline.ts';

/** Scripts and data are most of the core files, and a test that never goes offline needs none. */
const CORE = LIST.core.filter((path) => !/\.js(on)?$/.test(path));
const sound = shortened(HOSTS.careless, CORE);
const TOTAL = CORE.length + FEW.length;
const timesAsked = (host: Host, path: string): number =>
  host.asked.filter((each) => each === path).length;

test('a download that fails once is tried again', async ({ page, host }) => {
  host.answer = (path) =>
    path === SHEET && timesAsked(host, SHEET) === 1 ? { status: 502 } : sound(path);
  await beginStoring(page, host);
  await expect(storeStatus(page)).toContainText('is stored');
  expect(timesAsked(host, SHEET)).toBe(2);
});

for (const [fault, words] of [
  ['drop', `The connection broke off with ${TOTAL - 1} of ${TOTAL} files stored.`],
  [{ status: 500 }, `The server answered ${SHEET} with error 500.`],
  [{ status: 404 }, `The server does not provide the others, such as ${SHEET} (status 404).`],
] as const) {
  test(`it says "${words}" and resumes with that file alone`, async ({ page, host }) => {
    host.answer = (path) => (path === SHEET ? fault : sound(path));
    await beginStoring(page, host);
    await expect(storeStatus(page)).toContainText(words);
    await untilStored(page, OTHER_SHEET);

    host.answer = sound;
    host.asked = [];
    // A file that the host lacks is no passing fault, and so is asked for only on request.
    if (fault !== 'drop' && fault.status === 404) await storeButton(page).click();
    await expect(storeStatus(page)).toContainText('is stored');
    expect(host.asked.filter((path) => path.startsWith('/products/'))).toEqual([SHEET]);
  });
}

test('while the host is down only one small file is asked for, at growing pauses', async ({
  page,
  host,
}) => {
  host.answer = sound;
  await page.goto(`${host.url}/offline/`);
  await untilStored(page, ...CORE.map((path) => `/${path}`));
  host.answer = () => ({ status: 503 });
  await storeButton(page).click();
  await expect(storeStatus(page)).toContainText('with error 503');

  const times: number[] = [];
  host.asked = [];
  host.answer = (path) => {
    if (path === '/release.json') times.push(Date.now());
    return { status: 503 };
  };
  await expect.poll(() => times.length).toBe(2);
  expect(times[1]! - times[0]!).toBeGreaterThan(5000);
  // The browser itself looks for a new worker.
  expect(host.asked.filter((path) => path !== '/sw.js')).toHaveLength(2);

  host.answer = sound;
  await expect(storeStatus(page)).toContainText('is stored');
});

test('storing resumes on another page of the site too', async ({ page, host }) => {
  host.answer = (path) => (path === SHEET ? 'drop' : sound(path));
  await beginStoring(page, host);
  await expect(storeStatus(page)).toContainText('The connection broke off');
  await page.goto(host.url + OTHER_SHEET);
  host.answer = sound;
  await untilStored(page, SHEET);
});

test("a first visit's files are completed, and the catalogue is not stored unasked", async ({
  page,
  host,
}) => {
  const tool = '/tools/select/';
  host.answer = (path) => (path === tool ? { status: 503 } : sound(path));
  await page.goto(host.url + OTHER_SHEET);
  await expect.poll(() => timesAsked(host, tool)).toBeGreaterThanOrEqual(3);
  host.answer = sound;
  await untilStored(page, tool);
  expect(timesAsked(host, SHEET)).toBe(0);
});

test('a worker that the browser stops takes up its work again', async ({ page, host }) => {
  host.answer = (path) => (path === SHEET ? 'hang' : sound(path));
  await beginStoring(page, host);
  await untilStored(page, ...FEW.map((path) => `/${path}`).filter((path) => path !== SHEET));
  await expect(storeStatus(page)).toContainText('Storing');

  host.answer = sound;
  const session = await page.context().newCDPSession(page);
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await expect(storeStatus(page)).toContainText('is stored');
  expect(timesAsked(host, OTHER_SHEET)).toBe(1);

  await page.getByRole('button', { name: 'Remove it' }).click();
  await expect(storeStatus(page)).toContainText('The whole catalogue has');
  expect(await page.evaluate(async (path) => !!(await caches.match(path)), SHEET)).toBe(false);
});

test('it says when the device is full', async ({ page, host }) => {
  host.answer = sound;
  await page.goto(`${host.url}/offline/`);
  await untilStored(page, ...CORE.map((path) => `/${path}`));
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: host.url, quotaSize: 1 });
  await storeButton(page).click();
  await expect(storeStatus(page)).toContainText('no room left');
  await expect(storeButton(page)).toBeEnabled();
});

test('a release published meanwhile is stored instead, though the host lacks one of its files', async ({
  page,
  host,
}) => {
  const withScripts = shortened(HOSTS.careless);
  host.answer = withScripts;
  await page.goto(`${host.url}/offline/`);
  await untilStored(page, ...LIST.core.map((path) => `/${path}`));
  host.answer = (path) =>
    path === '/icon-512.png' ? { status: 404 } : nextRelease(withScripts)(path);
  await storeButton(page).click();
  await expect(storeStatus(page)).toContainText('such as /icon-512.png');

  host.answer = DOWN;
  await page.goto(host.url + SHEET);
  await expect(page.getByText(`Offline copy, data revision ${NEXT.revision}`)).toBeVisible();
});

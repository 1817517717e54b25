import type { Browser, Page } from '@playwright/test';

/** Lighthouse's mobile profile: a mid-range phone on slow 4G. */
const SCREEN = {
  viewport: { width: 412, height: 823 },
  deviceScaleFactor: 1.75,
  isMobile: true,
  hasTouch: true,
};
const CPU_SLOWDOWN = 4;
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};

/** Takes a measurement on a throttled phone that has never seen the site. */
export async function onPhone<T>(
  browser: Browser,
  measure: (page: Page) => Promise<T>,
): Promise<T> {
  const page = await browser.newPage({ ...SCREEN, serviceWorkers: 'block' });
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  return measure(page).finally(() => page.close());
}

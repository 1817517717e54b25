import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: {
    // The two ways of installing run side by side.
    maxWorkers: 2,
    projects: ['tarball', 'git'].map((name) => ({
      test: {
        name,
        env: { INSTALL_FROM: name },
        include: ['test/package/*.test.ts'],
        testTimeout: 180_000,
        hookTimeout: 420_000,
      },
    })),
  },
});

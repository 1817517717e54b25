import mdx from '@astrojs/mdx';
import react from '@astrojs/react';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import { sharedChunks } from './src/integrations/shared-chunks.ts';
import { offline } from './src/integrations/offline.ts';
import { searchIndex } from './src/integrations/search-index.ts';
import { settings } from './src/lib/site/settings.ts';

export default defineConfig({
  site: settings.address,
  base: settings.base,
  output: 'static',
  cacheDir: '.cache/astro',
  prerenderConflictBehavior: 'error',
  prefetch: { prefetchAll: true, defaultStrategy: 'hover' },
  devToolbar: { enabled: false },
  // A page paints after one round trip, as its styles travel inside it.
  build: { inlineStylesheets: 'always' },
  integrations: [mdx(), react(), sitemap(), sharedChunks(), searchIndex(), offline()],
  // Scripts stay in files, so that the content security policy needs no inline exception.
  vite: {
    cacheDir: '.cache/vite',
    build: { assetsInlineLimit: 0 },
    worker: { format: 'es' },
  },
});

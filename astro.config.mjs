import mdx from '@astrojs/mdx';
import react from '@astrojs/react';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import { choicesDirective } from './src/integrations/choices-directive.ts';
import { hostFiles } from './src/integrations/host-files.ts';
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
  build: {
    // A page paints after one round trip, as its styles travel inside it.
    inlineStylesheets: 'always',
    // One page renders while another is written.
    concurrency: 4,
  },
  integrations: [
    mdx(),
    react(),
    choicesDirective(),
    sitemap(),
    searchIndex(),
    offline(),
    hostFiles(),
  ],
  security: {
    csp: {
      directives: [
        "default-src 'self'",
        "object-src 'none'",
        "base-uri 'none'",
        "form-action 'self'",
      ],
      // Pagefind runs WebAssembly. Astro adds the hashes of its own inline scripts.
      scriptDirective: { resources: ["'self'", "'wasm-unsafe-eval'"] },
      styleDirective: { resources: ["'self'", "'unsafe-inline'"] },
    },
  },
  markdown: { syntaxHighlight: false },
  vite: {
    cacheDir: '.cache/vite',
    // A script that every page has is fetched once, not repeated in each.
    build: { assetsInlineLimit: 0 },
    worker: { format: 'es' },
  },
});

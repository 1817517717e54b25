import type { AstroIntegration } from 'astro';
import type { Plugin } from 'vite';

const GROUPS = [
  {
    name: 'every-page',
    test: /client[\\/](every-page|offline(-notice)?|page-\w+|show-units|unit-system|search[\\/]start)\.ts|i18n[\\/](url|languages)|preload-helper|astro[\\/]dist[\\/]prefetch/,
  },
  {
    name: 'wording',
    test: /lib[\\/](collections|units[\\/]|i18n[\\/](template|translator)|codes[\\/](build|describe|model|pattern)|engineering[\\/](check|selection[\\/](compare|printed)))/,
  },
  {
    name: 'calculator-kit',
    test: /calculators[\\/]kit[\\/](?!KeyFigures)|lib[\\/]forms[\\/]|AddToList|node_modules[\\/](react|react-dom|scheduler)[\\/]/,
  },
  {
    name: 'calculator-parts',
    test: /calculators[\\/](kit[\\/]KeyFigures|picked|split-pick|sizers[\\/]series-field)/,
  },
  {
    name: 'search',
    test: /client[\\/]search[\\/](session|hit-link|pagefind)|lib[\\/](search[\\/]|codes[\\/](parse|scan|suggest)|tabular[\\/]numbers|parts-list[\\/]by-code)/,
  },
  {
    name: 'ordering',
    test: /client[\\/](element|parts-list[\\/](add|outcome))\.ts|lib[\\/](codes[\\/]check|parts-list[\\/](line|store))/,
  },
  {
    name: 'sizing',
    test: /engineering[\\/](selection|methods|misalignment|line-shaft[\\/](bending|distance|tube))|calculators[\\/]select[\\/]/,
  },
];

/**
 * Bundles what pages share into a few files, as dozens of small ones compress badly.
 * What these modules import stays outside, since product pages load some of it too.
 */
function chunking(): Plugin {
  return {
    name: 'shared-chunks',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    options: (options) => ({ ...options, preserveEntrySignatures: 'allow-extension' }),
    outputOptions: (options) => ({
      ...options,
      // Astro's own names are long, and stand in every page.
      entryFileNames: '_astro/[hash].js',
      chunkFileNames: '_astro/[hash].js',
      codeSplitting: { groups: GROUPS, includeDependenciesRecursively: false },
    }),
  };
}

export function sharedChunks(): AstroIntegration {
  return {
    name: 'shared-chunks',
    hooks: {
      'astro:config:setup': ({ injectScript, updateConfig }) => {
        // It shares its file with Astro's prefetching, which spares every page a request.
        injectScript('page', "import '/src/client/every-page.ts';");
        updateConfig({ vite: { plugins: [chunking()] } });
      },
    },
  };
}

import type { ReactNode } from 'react';
import { pageUrl } from '../../lib/i18n/url.ts';
import { Symbols, useWording } from './wording.tsx';

/** The maker's name, with the verb that English puts before it. SIT-LOCK is a product. */
const MAKER = /((?:\b[Aa]sk )?\bSIT\b(?!-))/;

/** Shows a remark on a result. Where it sends the reader to SIT, it links to the contact page. */
export function Remark({ text }: { text: string }): ReactNode {
  const { language } = useWording().locale;
  return text.split(MAKER).map((part, index) =>
    index % 2 ? (
      <a key={index} href={pageUrl(language, '/guides/contact/')}>
        {part}
      </a>
    ) : (
      <Symbols key={index} text={part} />
    ),
  );
}

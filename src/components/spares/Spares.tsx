import { island } from '../ui/island.tsx';
import { useMemo, type ReactNode } from 'react';
import { describeOrderLine, writeCode } from '../../lib/codes/describe.ts';
import type { OrderableSize } from '../../lib/codes/model.ts';
import { orderLines } from '../../lib/codes/order-lines.ts';
import type { Spare } from '../../lib/codes/spares.ts';
import type { ChoiceTexts, Side } from '../../lib/coupling/choices.ts';
import { describeLimits } from '../../lib/coupling/limits.ts';
import { applyLinkChoices, configureFromTexts, sizeUrl } from '../../lib/coupling/links.ts';
import { isRefusal } from '../../lib/coupling/problems.ts';
import { pageUrl } from '../../lib/i18n/url.ts';
import { partArticle } from '../../lib/tools/parts-list/part-article.ts';
import { ChoiceFields } from '../codes/ChoiceFields.tsx';
import { useOrderForm } from '../codes/use-order-form.ts';
import { AddLines } from '../tools/parts-list/AddLines.tsx';
import { useHydrated } from '../ui/use-hydrated.ts';
import { useWording } from '../ui/wording.tsx';
import './spares.css';

export interface ShownSpare extends Spare {
  figures: { label: string; metric: string; inch: string; erratum?: string }[];
  fits: { id: string; title: string }[];
}

/** The bore and the flange in the page's address, as far as this part can be had with them. */
function linkedChoices(size: OrderableSize, side: Side): ChoiceTexts {
  const { d1, d2, flange } = Object.fromEntries(new URLSearchParams(location.search));
  const { kept } = applyLinkChoices(size, { d1: side === 2 ? d2 : (d1 ?? d2), flange });
  const refused = configureFromTexts(size, kept).problems.filter(isRefusal);
  return Object.fromEntries(
    Object.entries(kept).filter(([name]) => !refused.some(({ field }) => field === name)),
  );
}

function SpareArticle({ anchor, part, size, side, figures, fits }: ShownSpare): ReactNode {
  const { t, locale } = useWording();
  const live = useHydrated();
  const form = useOrderForm(
    size,
    useMemo(() => (live ? linkedChoices(size, side) : {}), [live, size, side]),
  );
  const { coupling } = form;
  const { choices, ends } = coupling;
  const [piece] = orderLines(coupling);
  if (!piece) return null;
  const line = { ...partArticle(coupling, part), quantity: 1, note: '' };
  const invalid = !form.valid;
  const limits = ends[0]?.hub?.bores;
  const bores = limits && describeLimits('d1', limits, 'codes.range');
  const onward = side === 2 ? { hub2: choices.hub1, d2: choices.d1 } : choices;
  return (
    <article id={anchor} className="spare" data-code={piece.code}>
      <h2>{writeCode(piece, t) ?? t(piece.name)}</h2>
      <p>{describeOrderLine(piece, t)}</p>
      {!piece.code && <p className="note">{t('codes.inWordsNote')}</p>}
      {(bores ?? figures.length > 0) && (
        <dl>
          {bores && (
            <div>
              <dt>{t('meanings.bore')}</dt>
              <dd>{t(bores.key, bores.params)}</dd>
            </div>
          )}
          {figures.map(({ label, erratum, ...figure }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                {figure[locale.system]}
                {erratum && (
                  <a
                    href={`${pageUrl(locale.language, '/errata/')}#${erratum}`}
                    aria-label={t('finder.erratum', { size: label })}
                  >
                    †
                  </a>
                )}
              </dd>
            </div>
          ))}
        </dl>
      )}
      <p className="fits">
        <span className="muted">{t('spares.fits')}</span>
        {fits.map(({ id, title }) => (
          <a key={id} href={sizeUrl(locale.language, id, onward)}>
            {title}
          </a>
        ))}
      </p>
      <fieldset className="needs-script" disabled={!live}>
        <legend className="visually-hidden">{writeCode(piece, t) ?? t(piece.name)}</legend>
        <ChoiceFields id={anchor} form={form} />
        <AddLines
          lines={() => [line]}
          subject={JSON.stringify([line, invalid])}
          invalid={invalid}
        />
      </fieldset>
    </article>
  );
}

export const Spares = island(({ spares }: { spares: ShownSpare[] }) => (
  <div className="spares">
    {spares.map((spare) => (
      <SpareArticle key={spare.anchor} {...spare} />
    ))}
  </div>
));

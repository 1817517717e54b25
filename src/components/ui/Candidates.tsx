import { useState, type ReactNode } from 'react';
import { describeOrderLine, writeCode } from '../../lib/codes/describe.ts';
import type { Offer } from '../../lib/engineering/offer.ts';
import type { Assessment } from '../../lib/engineering/check.ts';
import type { Translate } from '../../lib/i18n/translator.ts';
import { KeyFigures } from './KeyFigures.tsx';
import { NextSteps } from './picked.tsx';
import { CheckMarks, Report, StatusBadge, VerdictLine } from './Report.tsx';
import { useWording } from './wording.tsx';

/** Sums up the best offer in one sentence. `picked` is true if the user named the size. */
export function summariseOffer(
  { title, assessment: { verdict, checks } }: Offer,
  picked: boolean,
  t: Translate,
): string {
  if (verdict === 'review' && checks.some(({ id }) => id === 'load')) {
    return t('tools.list.unsized', { size: title });
  }
  return t(`tools.list.${picked && verdict === 'fail' ? 'failPicked' : verdict}`, { size: title });
}

const offerAttributes = ({
  id,
  spider,
  assessment,
}: Offer): Record<string, string | undefined> => ({
  'data-candidate': id,
  'data-spider': spider,
  'data-verdict': assessment.verdict,
});

function OfferDetails({ offer, folded }: { offer: Offer; folded?: boolean }): ReactNode {
  const { t } = useWording();
  const fits = offer.assessment.verdict !== 'fail';
  return (
    <>
      {fits &&
        offer.parts.map((part) => (
          <p key={part.name} className="ordered">
            <code data-code>{writeCode(part, t)}</code>{' '}
            <span className="muted">{describeOrderLine(part, t)}</span>
          </p>
        ))}
      {fits && offer.figures.length > 0 && <KeyFigures figures={offer.figures} />}
      {folded ? (
        <CheckMarks checks={offer.assessment.checks} />
      ) : (
        <Report assessment={offer.assessment} />
      )}
      <NextSteps pick={offer.id} {...(fits && { choices: offer.choices, orderAs: offer.title })} />
    </>
  );
}

function FoldedOffer({ offer }: { offer: Offer }): ReactNode {
  const { t } = useWording();
  const [open, setOpen] = useState(false);
  return (
    <details
      className="offer screen-only"
      onToggle={(event) => setOpen(event.currentTarget.open)}
      {...offerAttributes(offer)}
    >
      <summary>
        <b>{offer.title}</b> <StatusBadge status={offer.assessment.verdict} />{' '}
        <span className="muted">{listDecidingChecks(offer.assessment, t)}</span>
      </summary>
      <OfferDetails offer={offer} folded={!open} />
    </details>
  );
}

/** Shows the best size with its whole working, and the other sizes folded below it. */
export function Candidates({ offers: [best, ...others] }: { offers: Offer[] }): ReactNode {
  const { t } = useWording();
  if (!best) return null;
  return (
    <>
      <div className="offer" {...offerAttributes(best)}>
        <h3>{best.title}</h3>
        <VerdictLine assessment={best.assessment} />
        <OfferDetails offer={best} />
      </div>

      {others.length > 0 && <h3 className="screen-only">{t('tools.list.others')}</h3>}
      {others.map((offer) => (
        <FoldedOffer key={offer.id} offer={offer} />
      ))}
    </>
  );
}

/** Names the checks that keep a size from passing. */
function listDecidingChecks({ verdict, checks }: Assessment, t: Translate): string {
  const deciding = verdict === 'pass' ? [] : checks.filter(({ status }) => status === verdict);
  return deciding.map(({ title }) => t(title.key, title.params)).join('; ');
}

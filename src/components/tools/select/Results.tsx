import { useState, type ReactNode } from 'react';
import { othersThan, type CouplingCandidate } from '../../../lib/tools/select/candidate.ts';
import { StatusBadge } from '../../ui/Report.tsx';
import { usePrinting } from '../../ui/use-printing.ts';
import { useWording } from '../../ui/wording.tsx';
import { Alternatives } from './Alternatives.tsx';
import { Caveats } from './Caveats.tsx';
import { useSelection } from './context.ts';
import { OtherFamilies } from './OtherFamilies.tsx';
import { ChangeButton, SpiderChip } from './parts.tsx';
import { Ranking } from './Ranking.tsx';
import { Recommendation } from './Recommendation.tsx';

interface Props {
  shown: CouplingCandidate;
  /** This holds every candidate of a narrowed search, or else the best of each family. */
  ranked: CouplingCandidate[];
}

/** Offers the buttons that widen a search narrowed to one size or one family. */
function WidenSearch({ shown, ranked }: Props): ReactNode {
  const { t } = useWording();
  const { pick, spider } = useSelection().form.values;
  return (
    <p className="actions widen screen-only">
      <ChangeButton
        inputs={{ pick: undefined, spider: undefined, family: undefined, show: undefined }}
      >
        {t('select.allFamilies')}
      </ChangeButton>
      {pick && (
        <ChangeButton inputs={{ pick: undefined, spider: undefined, family: shown.family }}>
          {t('select.allSizes')}
        </ChangeButton>
      )}
      {spider && (
        <ChangeButton inputs={{ spider: undefined }}>{t('select.allSpiders')}</ChangeButton>
      )}
      {pick &&
        othersThan(shown, ranked).map((each) => (
          <ChangeButton key={each.spider} inputs={{ spider: each.spider }}>
            <SpiderChip candidate={each} /> <StatusBadge status={each.verdict} />
          </ChangeButton>
        ))}
    </p>
  );
}

/** Says that the user's choice of a family stands in place of the recommendation, with a way back. */
function HeldFamily({ shown, ranked: [best] }: Props): ReactNode {
  const { t } = useWording();
  const { families } = useSelection().data;
  if (!best || best === shown) return null;
  const family = families.find(({ id }) => id === shown.family)?.name ?? shown.family;
  return (
    <p className="notice screen-only" data-held={shown.family}>
      {t('select.held', { family })}{' '}
      <ChangeButton inputs={{ show: undefined }}>
        {t('select.held.back', { coupling: best.title })}
      </ChangeButton>{' '}
      <StatusBadge status={best.verdict} />
    </p>
  );
}

/** Shows one coupling, followed by the best of each other family or by the rest of its own. */
export function Results({ shown, ranked }: Props): ReactNode {
  const { pick, family } = useSelection().form.values;
  const [opened, setOpened] = useState(false);
  const working = usePrinting() || opened || Boolean(pick);
  const narrowed = Boolean(pick ?? family);
  const best = narrowed ? [] : ranked;
  const suited = best.filter(
    ({ verdict, unsuitedReason, promotionReason }) =>
      verdict !== 'fail' && (!unsuitedReason || promotionReason),
  );
  const others = best.filter((each) => !suited.includes(each) && each !== shown);
  return (
    <>
      {narrowed && <WidenSearch shown={shown} ranked={ranked} />}
      <HeldFamily shown={shown} ranked={ranked} />
      <Recommendation
        candidate={shown}
        working={working}
        onWorking={pick ? undefined : setOpened}
      />
      <div className="screen-only">
        {suited.some((each) => each !== shown) && (
          <Alternatives candidates={suited} shown={shown} />
        )}
        {others.length > 0 && <OtherFamilies candidates={others} />}
        {!working && shown.verdict !== 'fail' && <Caveats shown={shown} among={suited} />}
        {family && !pick && <Ranking best={shown} ranked={ranked} />}
      </div>
    </>
  );
}

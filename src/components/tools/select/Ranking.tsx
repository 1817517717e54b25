import { useState, type ReactNode } from 'react';
import { othersThan, type CouplingCandidate } from '../../../lib/tools/select/candidate.ts';
import { findDecidingCheck, explainCheck } from '../../../lib/tools/select/explain.ts';
import { listWorseSmallerSizes } from '../../../lib/tools/select/rank.ts';
import { StatusBadge } from '../../ui/Report.tsx';
import { Symbols, useWording } from '../../ui/wording.tsx';
import {
  candidateAttributes,
  ChangeButton,
  GoverningLoad,
  SpiderChip,
  UnusedInputs,
} from './parts.tsx';

/** This many of the next best are listed until the user asks for all. */
const SHORT_LIST = 5;

function Row({ candidate }: { candidate: CouplingCandidate }): ReactNode {
  const { t } = useWording();
  const { id, title, spider, verdict } = candidate;
  const deciding = findDecidingCheck(candidate);
  return (
    <li {...candidateAttributes(candidate)}>
      <div>
        <StatusBadge status={verdict} />{' '}
        <ChangeButton inputs={{ pick: id, spider }}>{title}</ChangeButton>{' '}
        <SpiderChip candidate={candidate} />
      </div>
      <div>
        {deciding ? (
          <Symbols text={explainCheck(deciding, t)} />
        ) : (
          <GoverningLoad candidate={candidate} />
        )}{' '}
        <UnusedInputs candidate={candidate} />
      </div>
    </li>
  );
}

function List({
  title,
  candidates,
}: {
  title: string;
  candidates: CouplingCandidate[];
}): ReactNode {
  if (candidates.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <ol className="ranking">
        {candidates.map((candidate, place) => (
          <Row key={place} candidate={candidate} />
        ))}
      </ol>
    </>
  );
}

/**
 * Lists the rest of a family: the next best and the smaller sizes that do worse, or every
 * candidate.
 */
export function Ranking({
  best,
  ranked,
}: {
  best: CouplingCandidate;
  ranked: CouplingCandidate[];
}): ReactNode {
  const { t } = useWording();
  const [all, setAll] = useState(false);
  const others = othersThan(best, ranked);
  const next = others
    .filter(({ verdict }) => verdict === best.verdict && verdict !== 'fail')
    .slice(0, SHORT_LIST);
  const smaller = listWorseSmallerSizes(
    best,
    others.filter(({ unsuitedReason }) => unsuitedReason === best.unsuitedReason),
  );
  const hidden = others.length - next.length - smaller.length;
  return (
    <>
      {all || others.length <= 2 * SHORT_LIST ? (
        <List title={t('select.list.all')} candidates={others} />
      ) : (
        <>
          <List title={t('select.list.next')} candidates={next} />
          <List title={t('select.list.smaller')} candidates={smaller} />
        </>
      )}
      {hidden > 0 && others.length > 2 * SHORT_LIST && (
        <p className="screen-only">
          <button type="button" onClick={() => setAll(!all)}>
            {all ? t('select.list.fewer') : t('select.list.more', { count: ranked.length })}
          </button>
        </p>
      )}
    </>
  );
}

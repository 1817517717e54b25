import type { ReactNode } from 'react';
import { sizeUrl } from '../../../lib/coupling/links.ts';
import type { CouplingCandidate } from '../../../lib/tools/select/candidate.ts';
import {
  describeCoupling,
  explainCheck,
  explainSuitability,
  findDecidingCheck,
  skippedTitles,
} from '../../../lib/tools/select/explain.ts';
import { ModelDownloads } from '../../drawing/ModelDownloads.tsx';
import { ModelDrawing } from '../../drawing/ModelDrawing.tsx';
import { Remark } from '../../ui/Remark.tsx';
import { CheckMarks, Report, StatusBadge } from '../../ui/Report.tsx';
import { MessageText, useWording } from '../../ui/wording.tsx';
import { AddToList } from '../parts-list/AddToList.tsx';
import { AmplificationChart } from './AmplificationChart.tsx';
import { OrderCodes } from './OrderCodes.tsx';
import { useSelection } from './context.ts';
import {
  candidateAttributes,
  ChangeButton,
  FieldButton,
  GoverningLoad,
  SpiderChip,
  UnusedInputs,
} from './parts.tsx';

interface Props {
  candidate: CouplingCandidate;
}

/** Explains the check that decides a review or a fail, and names any others with that status. */
function DecidingCheck({ candidate }: Props): ReactNode {
  const { t } = useWording();
  const deciding = findDecidingCheck(candidate);
  if (!deciding) return null;
  const { passedOver } = candidate;
  const further = candidate.checks
    .filter(({ id, status }) => status === deciding.status && id !== deciding.id)
    .map(({ title }) => t(title.key, title.params));
  return (
    <p className={`open open-${deciding.status}`}>
      <Remark text={explainCheck(deciding, t)} />{' '}
      {deciding.needs && <FieldButton name={deciding.needs} />}{' '}
      {passedOver && (
        <ChangeButton inputs={{ pick: passedOver.id, spider: passedOver.spider }}>
          {`${passedOver.title} →`}
        </ChangeButton>
      )}{' '}
      {further.length > 0 && (
        <span className="muted">{t('select.further', { checks: further.join('; ') })}</span>
      )}
    </p>
  );
}

function Working({ candidate }: Props): ReactNode {
  const { speed } = useSelection().form.values;
  const { figures, resonance } = candidate;
  return (
    <>
      <Report assessment={candidate} figures={figures} />
      {resonance && (
        <div className="screen-only">
          <AmplificationChart resonance={resonance} speed={speed} />
        </div>
      )}
    </>
  );
}

/** Carries the `data-` attributes of the checks and figures while the working is folded away. */
function HiddenResults({ candidate: { checks, figures } }: Props): ReactNode {
  const outputs = [...checks.flatMap(({ steps }) => steps), ...figures].filter(
    ({ output }) => output,
  );
  return (
    <span hidden>
      <CheckMarks checks={checks} />
      {outputs.map(({ output, result }, index) => (
        <i key={index} data-output={output} data-value={result.value} />
      ))}
    </span>
  );
}

interface Shown extends Props {
  working: boolean;
  /** This handler is absent where the working cannot be folded away. */
  onWorking?: (open: boolean) => void;
}

export function Recommendation({ candidate, working, onWorking }: Shown): ReactNode {
  const { t, locale } = useWording();
  const { data, form } = useSelection();
  const { id, family, title, verdict, choices } = candidate;
  const sheet = sizeUrl(locale.language, id, choices);
  const skipped = skippedTitles(candidate).map(({ key, params }) => t(key, params));
  const name = data.families.find((each) => each.id === family)?.name;
  return (
    <article className="recommended" data-recommended="" {...candidateAttributes(candidate)}>
      <header>
        <h3>
          <a href={sheet}>{title}</a> <SpiderChip candidate={candidate} />
        </h3>
        <span className="verdict">
          <StatusBadge status={verdict} />
        </span>
        <span className="muted">{`${name} · ${describeCoupling(data, candidate, t)}`}</span>
      </header>
      <div className="glance">
        {/* A size that fails may not take the bores. */}
        <ModelDrawing
          id={id}
          choices={verdict === 'fail' ? { spider: candidate.spider } : choices}
        />
        <div>
          {verdict !== 'fail' && (
            <p>
              <MessageText message={explainSuitability(data, candidate)} />
            </p>
          )}
          <DecidingCheck candidate={candidate} />
          <GoverningLoad candidate={candidate} />
          {verdict !== 'fail' && <OrderCodes candidate={candidate} />}
          <p className="muted aside">
            {skipped.length > 0 && t('calculator.named.skipped', { checks: skipped.join('; ') })}{' '}
            <UnusedInputs candidate={candidate} />
          </p>
        </div>
      </div>
      <div className="actions screen-only">
        <a className="button primary" href={sheet}>
          {t('select.sheet')}
        </a>
        {verdict !== 'fail' && <AddToList size={id} title={title} choices={choices} />}
        {onWorking && (
          <button type="button" aria-expanded={working} onClick={() => onWorking(!working)}>
            {t('select.working')}
          </button>
        )}
        {verdict !== 'fail' && <ModelDownloads id={id} choices={choices} />}
        {!form.values.family && !form.values.pick && (
          <ChangeButton inputs={{ family, spider: undefined, show: undefined }}>
            {t('select.allSizes')}
          </ChangeButton>
        )}
      </div>
      {working ? <Working candidate={candidate} /> : <HiddenResults candidate={candidate} />}
    </article>
  );
}

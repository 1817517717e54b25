import type { ReactNode } from 'react';
import type { Assessment, Check, Status, Step } from '../../lib/engineering/check.ts';
import { removeRepeatedSteps, withDecimalMark } from '../../lib/engineering/working.ts';
import type { Message } from '../../lib/i18n/translator.ts';
import { formatQuantity } from '../../lib/units/format.ts';
import { Remark } from './Remark.tsx';
import { CalculationTable, StepRows } from './Steps.tsx';
import { MessageText, Symbols, useWording } from './wording.tsx';

const SIGNS: Record<Status, string> = { pass: '✓', review: '?', fail: '✕', skipped: '–' };

/** Shows a status as a sign and a word, so that it does not depend on colour alone. */
export function StatusBadge({ status }: { status: Status }): ReactNode {
  const { t } = useWording();
  return (
    <strong className={`badge is-${status}`}>
      <span aria-hidden="true">{SIGNS[status]} </span>
      {t(`calculator.status.${status}`)}
    </strong>
  );
}

/** Shows the verdict, with the checks that caused it and those that were skipped. */
export function VerdictLine({
  assessment,
}: {
  assessment: Pick<Assessment, 'verdict' | 'checks'>;
}): ReactNode {
  const { t } = useWording();
  const named = (['fail', 'review', 'skipped'] as const).flatMap((status) => {
    const titles = assessment.checks
      .filter((check) => check.status === status)
      .map(({ title }) => t(title.key, title.params));
    return titles.length > 0 ? t(`calculator.named.${status}`, { checks: titles.join('; ') }) : [];
  });
  return (
    <p className="verdict">
      <StatusBadge status={assessment.verdict} /> <Symbols text={named.join(' ')} />
    </p>
  );
}

/** Shows how much of a capacity is used. It rounds up, so that an overload never shows as 100 %. */
export function Utilisation({ share, status }: { share: number; status: Status }): ReactNode {
  const { locale } = useWording();
  if (!Number.isFinite(share) || share < 0) return null;
  const percent = Math.ceil(share * 100 - 1e-7);
  return (
    <span className={`utilisation is-${status}`}>
      <span className="track">
        <span style={{ width: `${Math.min(100, percent)}%` }} />
      </span>
      {formatQuantity({ value: percent, unit: '%' }, locale)}
    </span>
  );
}

const finite = (value?: number): number | undefined => (Number.isFinite(value) ? value : undefined);

const checkAttributes = ({ id, status, demand, capacity }: Check) => ({
  'data-check': id,
  'data-status': status,
  'data-demand': finite(demand),
  'data-capacity': finite(capacity),
});

/** Shows one check's outcome. Remarks get their own line if it fails or needs review. */
function CheckOutcome({ check }: { check: Check }): ReactNode {
  const { t, locale } = useWording();
  const { status, unit, rule } = check;
  const [demand, capacity] = [finite(check.demand), finite(check.capacity)];
  const compared = demand !== undefined && capacity !== undefined;
  const needsAttention = status === 'fail' || status === 'review';
  const remarks = check.remarks.map(({ key, params }) => t(key, params)).join(' ');
  return (
    <>
      <div className="check-head">
        <span className="check-title">
          <StatusBadge status={status} />{' '}
          <b>
            <MessageText message={check.title} />
          </b>{' '}
          {status !== 'skipped' && <Symbols text={withDecimalMark(rule ?? '', locale)} />}{' '}
          {!needsAttention && (
            <span className="muted">
              <Symbols text={remarks} />
            </span>
          )}
        </span>
        {compared && (
          <span>
            {t('calculator.against', {
              demand: formatQuantity({ value: demand, unit }, locale),
              capacity: formatQuantity({ value: capacity, unit, round: 'down' }, locale),
            })}
          </span>
        )}
        {/* A temperature scale has no true zero, so a share of it means nothing. */}
        {compared && unit !== 'degC' && <Utilisation share={demand / capacity} status={status} />}
      </div>
      {remarks && needsAttention && (
        <p>
          <Remark text={remarks} />
        </p>
      )}
    </>
  );
}

/** Renders only the hidden `data-check` elements, for checks whose working is not shown. */
export function CheckMarks({ checks }: { checks: Check[] }): ReactNode {
  return checks.map((check) => <span key={check.id} hidden {...checkAttributes(check)} />);
}

export function Notes({ title, notes }: { title: string; notes: Message[] }): ReactNode {
  const { t } = useWording();
  const texts = new Set(notes.map(({ key, params }) => t(key, params)));
  if (texts.size === 0) return null;
  return (
    <div className="notes">
      <b>{title}</b>
      <ul>
        {[...texts].map((text) => (
          <li key={text}>
            <Remark text={text} />
          </li>
        ))}
      </ul>
    </div>
  );
}

interface Props {
  assessment: Assessment;
  /** These steps are computed besides those of the checks. */
  figures?: Step[];
}

/**
 * Shows the calculation table, then the conditions and the assumptions not already in it. The
 * caller sets `data-verdict`.
 */
export function Report({ assessment, figures = [] }: Props): ReactNode {
  const { t } = useWording();
  const sheet = removeRepeatedSteps(assessment.checks, figures);
  const steps = [...sheet.figures, ...sheet.checks.flatMap((check) => check.steps)];
  const stated = new Set(steps.map(({ source }) => source && t(source.key, source.params)));
  const assumptions = assessment.assumptions.filter(
    ({ key, params }) => !stated.has(t(key, params)),
  );
  return (
    <>
      <CalculationTable>
        {sheet.figures.length > 0 && (
          <tbody>
            <StepRows steps={sheet.figures} />
          </tbody>
        )}
        {sheet.checks.map((check) => (
          <tbody key={check.id} {...checkAttributes(check)}>
            <tr className="finding">
              <td colSpan={5}>
                <CheckOutcome check={check} />
              </td>
            </tr>
            <StepRows steps={check.steps} />
          </tbody>
        ))}
      </CalculationTable>
      <Notes title={t('calculator.conditions')} notes={assessment.conditions} />
      <Notes title={t('calculator.assumptions')} notes={assumptions} />
    </>
  );
}

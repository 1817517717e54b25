import { useMemo, type ReactNode } from 'react';
import { Calculator } from '../../ui/Calculator.tsx';
import { island } from '../../ui/island.tsx';
import { Report, VerdictLine } from '../../ui/Report.tsx';
import { useForm } from '../../ui/use-form.ts';
import { useWording } from '../../ui/wording.tsx';
import { NextSteps, pickedTitle } from '../../ui/picked.tsx';
import { assessPickedSize } from '../../../lib/tools/misalignment/calculate.ts';
import { formSpec, type MisalignmentPageData } from '../../../lib/tools/misalignment/form.ts';
import { SharesTable } from './SharesTable.tsx';
import { MisalignmentSketch } from './Sketch.tsx';
import { SumBar } from './SumBar.tsx';

function View({ data }: { data: MisalignmentPageData }): ReactNode {
  const { t } = useWording();
  const form = useForm(useMemo(() => formSpec(data), [data]));
  const { pick = '', spider, speed, dbse, axial, radial, angular } = form.values;
  const result = assessPickedSize(data, form.values);
  const measured = (axial ?? radial ?? angular) !== undefined;
  const coupling = pickedTitle(data.couplings, pick);

  function summary(): string {
    if (!result) return t('misalignment.needsPick');
    if (!measured) return t('misalignment.needsValue', { coupling });
    const verdict = t(`misalignment.verdict.${result.verdict}`, { coupling });
    const deciding = result.checks.filter(({ status }) => status === result.verdict);
    // A sum within its limit would contradict a verdict that another check decides.
    if (result.verdict !== 'pass' && !deciding.some(({ id }) => id === 'sum')) {
      const checks = deciding.map(({ title }) => t(title.key, title.params)).join('; ');
      return `${verdict} ${t(`calculator.named.${result.verdict}`, { checks })}`;
    }
    return result.sum === undefined
      ? verdict
      : `${verdict} ${t('misalignment.total', { sum: result.sum })}`;
  }

  return (
    <Calculator
      form={form}
      example={data.example}
      summary={summary()}
      sketch={<MisalignmentSketch values={form.values} />}
    >
      {result && !measured && <SharesTable shares={result.shares} />}
      {result && measured && (
        <div data-verdict={result.verdict}>
          <VerdictLine assessment={result} />
          <div className="misalignment-overview">
            <SharesTable shares={result.shares} />
            <SumBar result={result} />
          </div>
          <Report assessment={result} />
          <NextSteps
            pick={pick}
            choices={{ spider, dbse }}
            orderAs={result.verdict === 'fail' ? undefined : coupling}
            tools={[
              ['select', 'select.page.action', { spider, speed, dbse, axial, radial, angular }],
            ]}
          />
        </div>
      )}
    </Calculator>
  );
}

export const Misalignment = island(View);

import { useMemo, type ReactNode } from 'react';
import { orderLines } from '../../../lib/codes/order-lines.ts';
import { configure } from '../../../lib/coupling/configure.ts';
import type { KeyFigure } from '../../../lib/engineering/offer.ts';
import { splitPick } from '../../../lib/forms/split-pick.ts';
import { assessLineShaft, type LineShaftResult } from '../../../lib/tools/line-shaft/calculate.ts';
import { formSpec, shaftOf, type LineShaftPageData } from '../../../lib/tools/line-shaft/form.ts';
import { Calculator } from '../../ui/Calculator.tsx';
import { KeyFigures } from '../../ui/KeyFigures.tsx';
import { Report, VerdictLine } from '../../ui/Report.tsx';
import { island } from '../../ui/island.tsx';
import { NextSteps, pickedTitle } from '../../ui/picked.tsx';
import { useForm } from '../../ui/use-form.ts';
import { useWording } from '../../ui/wording.tsx';
import { Charts } from './Charts.tsx';
import { OrderTable } from './OrderTable.tsx';
import { LineShaftSketch } from './Sketch.tsx';

const OUTPUTS = [
  'length',
  'stiffness-static',
  'stiffness-dynamic',
  'stiffness-bound',
  'twist',
  'inertia',
  'tube-inertia',
  'radial',
] as const;

function keyFigures({ working, bending }: LineShaftResult): KeyFigure[] {
  const figures = OUTPUTS.flatMap((name): KeyFigure[] => {
    const step = working.find(({ output }) => output === name);
    return step ? [{ label: `line-shaft.output.${name}`, quantity: step.result }] : [];
  });
  if (!bending) return figures;
  const quantity = { value: bending.speed, unit: 'rpm' } as const;
  return [
    ...figures,
    { label: 'line-shaft.output.critical-speed', quantity, output: 'critical-speed' },
  ];
}

function View({ data }: { data: LineShaftPageData }): ReactNode {
  const { t } = useWording();
  const form = useForm(useMemo(() => formSpec(data, t), [data, t]));
  const { pick = '', dbse, ...others } = form.values;
  const shaft = shaftOf(data, pick);
  const sketch = <LineShaftSketch values={form.values} />;
  if (!shaft || dbse === undefined) {
    const summary = t(shaft ? 'line-shaft.needsDistance' : 'line-shaft.needsPick');
    return <Calculator form={form} example={data.example} summary={summary} sketch={sketch} />;
  }

  const input = { ...others, dbse };
  const result = assessLineShaft(shaft, input);
  const recipe = data.recipes[splitPick(pick)[0]];
  // Without a speed nothing is checked against the bending speed, but it is still given.
  const unchecked = input.speed === undefined ? (result.bending?.steps ?? []) : [];
  const canBeMade = result.working.length > 0;
  const fits = result.verdict !== 'fail';
  const coupling = pickedTitle(data.couplings, pick);
  const choices = result.choices;
  const outcome = fits && !input.torque ? 'unsized' : result.verdict;
  const summary = t(`line-shaft.verdict.${outcome}`, {
    coupling,
    dbse: { value: dbse, unit: 'mm' },
  });
  return (
    <Calculator form={form} example={data.example} summary={summary} sketch={sketch}>
      <div data-verdict={result.verdict}>
        <VerdictLine assessment={result} />
        {canBeMade && <KeyFigures figures={keyFigures(result)} />}

        {canBeMade && <Charts shaft={shaft} input={input} />}
        {recipe && fits && (
          <>
            <h3>{t('line-shaft.parts')}</h3>
            <OrderTable
              parts={orderLines(
                configure({ ...shaft.size, id: pick, title: coupling, recipe }, choices),
              )}
            />
          </>
        )}
        <h3>{t('line-shaft.working')}</h3>
        <Report assessment={result} figures={[...result.working, ...unchecked]} />

        <NextSteps
          pick={pick}
          choices={choices}
          orderAs={fits ? coupling : undefined}
          tools={[
            [
              'misalignment',
              'misalignment.action',
              { spider: input.spider, dbse, speed: input.speed },
            ],
            ['select', 'select.page.action', input],
          ]}
        />
      </div>
    </Calculator>
  );
}

export const LineShaft = island(View);

import { useMemo, type ReactNode } from 'react';
import { listInputsWith } from '../../../lib/engineering/coupling/drive.ts';
import { toolUrl } from '../../../lib/tools/registry.ts';
import { createAdviser } from '../../../lib/tools/select/advice.ts';
import { bestCouplings, selectCouplings } from '../../../lib/tools/select/calculate.ts';
import { EXAMPLES } from '../../../lib/tools/select/examples.ts';
import { summaryOf } from '../../../lib/tools/select/explain.ts';
import type { SelectorInputs } from '../../../lib/tools/select/form.ts';
import { listNotices } from '../../../lib/tools/select/notices.ts';
import type { SelectorData } from '../../../lib/tools/select/slice.ts';
import { Calculator } from '../../ui/Calculator.tsx';
import { island } from '../../ui/island.tsx';
import { MessageText, useWording } from '../../ui/wording.tsx';
import { Results } from './Results.tsx';
import { Unsized } from './Unsized.tsx';
import { SelectionContext } from './context.ts';
import { useDriveForm, withNeededFields } from './use-drive-form.ts';

/** Any one of these inputs is enough to show results. */
const STARTING_INPUTS = [...listInputsWith('isLoad'), 'frame', 'd1', 'd2', 'pick'] as const;

/** Removes an example's frame and machine if this catalogue does not list them. */
function fitExampleToCatalogue(
  example: SelectorInputs,
  { frames, machines }: SelectorData,
): Record<string, string | number | undefined> {
  const frame = frames.find(({ id }) => id === example.frame)?.id;
  const machine = machines.find(({ id }) => id === example.machine)?.id;
  return { ...(example as Record<string, string | number>), frame, machine };
}

/** The data comes as one JSON text, which is smaller and read faster than Astro's form of so large a prop. */
function View({ json }: { json: string }): ReactNode {
  const data = useMemo(() => JSON.parse(json) as SelectorData, [json]);
  const { t, locale } = useWording();
  const { spec, ...entered } = useDriveForm(data);
  const { values, valid, query } = entered;
  const { pick } = values;
  const canSize = valid && STARTING_INPUTS.some((name) => values[name]);
  const search = (pick ?? values.family) ? selectCouplings : bestCouplings;
  const found = canSize ? search(data, values) : [];
  const held = found.find(({ family }) => family === query.show) ?? found[0];
  const shown = held && createAdviser(data, values)(held);
  const ranked = found.map((each) => (shown && each === held ? shown : each));
  const form = withNeededFields(entered, spec, shown);
  const examples = (['pump', 'conveyor', 'ballScrew', 'engine'] as const).map(
    (name): [string, ReturnType<typeof fitExampleToCatalogue>] => [
      t(`select.example.${name}`),
      fitExampleToCatalogue(EXAMPLES[name], data),
    ],
  );

  return (
    <SelectionContext value={{ data, form }}>
      <Unsized />
      <Calculator
        form={form}
        example={examples}
        summary={
          shown || values.driver !== 'stepper'
            ? summaryOf(shown, !pick && shown === ranked[0], data.terms, t)
            : t('select.summary.emptyStepper')
        }
      >
        {canSize &&
          listNotices(data, values).map((notice, index) => (
            <p key={index} className="notice">
              <MessageText message={notice} />
            </p>
          ))}
        {shown && <Results shown={shown} ranked={ranked} />}
        {form.fields.some(({ name }) => name === 'jLoad') && (
          <p className="aside screen-only">
            <a href={toolUrl(locale.language, 'inertia', query)}>{t('select.inertia')}</a>
          </p>
        )}
      </Calculator>
    </SelectionContext>
  );
}

export const Selector = island(View);

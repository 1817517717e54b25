import { useMemo, type ReactNode } from 'react';
import { choiceTexts } from '../../../lib/coupling/links.ts';
import { slotQuery, SLOTS } from '../../../lib/tools/compare/index.ts';
import { withSitSpider, findSizes } from '../../../lib/tools/finder/calculate.ts';
import { askedChoices } from '../../../lib/tools/finder/choices.ts';
import {
  EXAMPLES,
  formSpec,
  MODES,
  type FinderFormValues,
} from '../../../lib/tools/finder/form.ts';
import type { FinderPageData } from '../../../lib/tools/finder/page-data.ts';
import { toolUrl } from '../../../lib/tools/registry.ts';
import { Calculator } from '../../ui/Calculator.tsx';
import { island } from '../../ui/island.tsx';
import { useForm, type Form } from '../../ui/use-form.ts';
import { WeakShafts } from '../../ui/WeakShafts.tsx';
import { useWording } from '../../ui/wording.tsx';
import { Clues } from './Clues.tsx';
import { ResultTable } from './ResultTable.tsx';
import { useTickedSizes, type TickedSizes } from './use-ticked-sizes.ts';

/** These fields have controls of their own, outside the form. */
const FIELDS_OUTSIDE_FORM = ['mode', 'unknown', 'sort', 'all'];

function Modes({ form }: { form: Form<FinderFormValues> }): ReactNode {
  const { t } = useWording();
  return (
    <div className="modes screen-only" role="group" aria-label={t('finder.mode')}>
      {MODES.map((mode) => (
        <button
          key={mode}
          type="button"
          disabled={!form.live}
          aria-pressed={mode === form.values.mode}
          onClick={() => form.set({ mode, sort: undefined })}
        >
          {t(`finder.mode.${mode}`)}
        </button>
      ))}
    </div>
  );
}

function CompareBar({
  ticks: { ids, set },
  values,
}: {
  ticks: TickedSizes;
  values: FinderFormValues;
}): ReactNode {
  const { t, locale } = useWording();
  if (ids.length === 0) return null;
  return (
    <p className="actions compare-bar screen-only">
      <a
        className="button primary"
        href={toolUrl(locale.language, 'compare', {
          ...slotQuery(ids),
          ...choiceTexts(askedChoices(values)),
        })}
      >
        {t('compare.open', { count: ids.length, most: SLOTS.length })}
      </a>
      <button type="button" onClick={() => set([])}>
        {t('compare.untick')}
      </button>
    </p>
  );
}

function View({ data }: { data: FinderPageData }): ReactNode {
  const { t, locale } = useWording();
  const form = useForm(useMemo(() => formSpec(data, t), [data, t]));
  const ticks = useTickedSizes(data.entries);
  const { mode = 'filter', torque, d1, d2, speed, unknown = false } = form.values;
  const values = withSitSpider(data, form.values);
  const { matches, undecided, near = [], summary } = findSizes(data.entries, values);
  const table = { data, form, ticks };
  const inputs: Form<FinderFormValues> = {
    ...form,
    fields: form.fields.filter(({ name, error }) => error ?? !FIELDS_OUTSIDE_FORM.includes(name)),
    load: (values) => form.load({ ...values, mode }),
  };
  return (
    <div className="finder">
      <Modes form={form} />
      <Calculator
        form={inputs}
        example={EXAMPLES[mode]}
        summary={summary.map(({ key, params }) => t(key, params)).join(' ')}
      >
        {mode === 'filter' && (
          <p className="notice">
            {t('finder.notice')}{' '}
            <a href={toolUrl(locale.language, 'select', { torque, d1, d2, speed })}>
              {t('common.nav.select')}
            </a>
          </p>
        )}
        {mode === 'filter' && <WeakShafts drive={form.values} rules={data} />}
        {mode === 'identify' && (
          <Clues
            data={data}
            candidates={[...matches, ...near].map(({ entry }) => entry)}
            spider={form.values.spider}
          />
        )}
        <ResultTable caption={t('finder.near')} foundSizes={near} {...table} />
        {form.live && <ResultTable caption={t('finder.matches')} foundSizes={matches} {...table} />}
        {form.live && matches.length > 0 && (
          <p className="note">{t(mode === 'filter' ? 'finder.rule' : 'finder.ruleIdentify')}</p>
        )}
        {undecided.length > 0 && (
          <p>
            {t('finder.undecided.count', { count: undecided.length })}
            <label className="actions screen-only">
              <input
                type="checkbox"
                checked={unknown}
                onChange={() => form.set({ unknown: unknown ? undefined : 'yes' })}
              />
              {t('finder.field.unknown')}
            </label>
          </p>
        )}
        {unknown && (
          <ResultTable caption={t('finder.undecided')} foundSizes={undecided} {...table} />
        )}
        <CompareBar ticks={ticks} values={values} />
      </Calculator>
    </div>
  );
}

export const Finder = island(View);

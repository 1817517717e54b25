import { useCallback, useMemo } from 'react';
import type { FieldState } from '../../../lib/forms/read.ts';
import { fieldsOf, type FormSpec } from '../../../lib/forms/spec.ts';
import type { CouplingCandidate } from '../../../lib/tools/select/candidate.ts';
import { findNeededInput } from '../../../lib/tools/select/explain.ts';
import { driveFields } from '../../../lib/tools/select/form.ts';
import { withFrame } from '../../../lib/tools/select/frame.ts';
import type { SelectorData } from '../../../lib/tools/select/slice.ts';
import { useForm, type Form } from '../../ui/use-form.ts';
import { useWording } from '../../ui/wording.tsx';
import type { SelectorFormValues } from './context.ts';

type State = FieldState<SelectorFormValues>;
type Spec = FormSpec<SelectorFormValues>;

/**
 * Returns the selector's form. A chosen frame fills in the motor shaft, until the user types
 * another.
 */
export function useDriveForm(data: SelectorData): Form<SelectorFormValues> & { spec: Spec } {
  const { t } = useWording();
  const spec = useMemo((): Spec => {
    const fields = driveFields(data, { translate: t, term: (id) => data.terms[id] ?? id });
    const options = data.families.map(({ id, name }) => ({ value: id, label: name }));
    return {
      ...fields,
      show: { kind: 'choice', label: 'select.field.family', options, when: () => false },
    };
  }, [data, t]);
  const form = useForm(spec);
  const { d1, driver } = withFrame(form.values, data.frames);

  function adaptToMotor(state: State): State {
    const untouched = !state.entry?.text && !state.entry?.typedIn;
    if (state.name === 'd1' && d1 && untouched)
      return { ...state, entry: { text: String(d1) }, value: d1 };
    if (state.name !== 'torque' || driver !== 'stepper') return state;
    return { ...state, field: { ...state.field, label: 'select.field.holding' } };
  }
  const { set, type: typeInto } = form;
  const type = useCallback<typeof typeInto>(
    (name, text) =>
      name === 'frame' && text ? set({ frame: text, d1: undefined }) : typeInto(name, text),
    [set, typeInto],
  );
  return { ...form, fields: form.fields.map(adaptToMotor), type, spec };
}

/** Adds the fields that the shown coupling asks for, where the form hides them for this drive. */
export function withNeededFields(
  form: Form<SelectorFormValues>,
  spec: Spec,
  shown: CouplingCandidate | undefined,
): Form<SelectorFormValues> {
  const open =
    shown?.verdict === 'review' ? shown.checks.filter(({ status }) => status === 'review') : [];
  const needed = open.map(findNeededInput);
  const fields = fieldsOf(spec).flatMap(
    ([name, field]) =>
      form.fields.find((state) => state.name === name) ??
      (needed.includes(name) ? { name, field } : []),
  );
  return { ...form, fields };
}

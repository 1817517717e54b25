import { useEffect, useState, type ReactNode } from 'react';
import type { Inputs } from '../../lib/forms/spec.ts';
import { UnusedChoices } from '../codes/UnusedChoices.tsx';
import type { Ordered } from '../drawing/use-drawing.ts';
import { Fields } from './Fields.tsx';
import { catchLostFocus, focusResults } from './focus.ts';
import { PrintedInputs } from './PrintedInputs.tsx';
import type { Form } from './use-form.ts';
import { Symbols, useWording } from './wording.tsx';

interface Props<V> {
  form: Form<V>;
  /** A calculator has one example, or several with names. */
  example: Inputs<V> | [name: string, inputs: Inputs<V>][];
  /** The summary says the result, or what is still needed. Screen readers announce it. */
  summary: string;
  /** The sketch illustrates the inputs, above the fields and on paper. */
  sketch?: ReactNode;
  /** The assessed product is drawn on paper only. */
  drawing?: Ordered;
  /** The children are the results. They are hidden while any field has an error. */
  children?: ReactNode;
}

function CopyLink({ address }: { address: string }): ReactNode {
  const { t } = useWording();
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(address);
      setCopied(address);
    } catch {
      // There is no clipboard without HTTPS or permission.
      prompt(t('calculator.copy'), address);
    }
  }
  return (
    <button type="button" aria-live="polite" onClick={copy}>
      {t(copied === address ? 'calculator.copied' : 'calculator.copy')}
    </button>
  );
}

/** Shows the inputs beside live results on a screen, and a calculation report on paper. */
export function Calculator<V>({
  form,
  example,
  summary,
  sketch,
  drawing,
  children,
}: Props<V>): ReactNode {
  const { t } = useWording();
  const { address, live } = form;
  useEffect(() => catchLostFocus(), []);
  const examples = Array.isArray(example) ? example : [[t('calculator.example'), example] as const];
  const faulty = form.fields.filter(({ error }) => error).map(({ field }) => t(field.label));
  const unused = form.unused.map(({ field }) => t(field.label)).join(', ');
  const answer = form.valid ? summary : t('calculator.mend', { fields: faulty.join(', ') });
  return (
    // The address may call for other fields than the static form has, so the key replaces the whole
    // form in one step.
    <div className="calculator" key={String(live)}>
      {/* Until the script runs, the form is inert: what was typed into it would be lost. */}
      <fieldset className="inputs screen-only" disabled={!live}>
        <legend className="visually-hidden">{t('calculator.inputs')}</legend>
        <div className="answer-bar">
          <p aria-hidden="true">
            <Symbols text={answer} />
          </p>
          <button type="button" onClick={focusResults}>
            {t('calculator.toResult')}
          </button>
        </div>
        <div className="actions">
          {examples.map(([name, inputs]) => (
            <button key={name} type="button" onClick={() => form.load(inputs)}>
              {name}
            </button>
          ))}
          <button type="button" onClick={() => form.load({})}>
            {t('calculator.clear')}
          </button>
        </div>
        {sketch}
        <Fields form={form} />
        <p className="field-notes muted">{t('calculator.typing')}</p>
      </fieldset>
      {live && (
        <PrintedInputs
          fields={form.fields}
          sketch={sketch}
          drawing={form.valid ? drawing : undefined}
        />
      )}
      <section className="results" aria-labelledby="results">
        <div className="actions">
          <h2 id="results" tabIndex={-1}>
            {t('calculator.results')}
          </h2>
          {live && (
            <span className="actions screen-only">
              <CopyLink address={address} />
              <button type="button" onClick={() => print()}>
                {t('common.print')}
              </button>
            </span>
          )}
        </div>
        <p role="status" className="summary">
          <Symbols text={answer} />
        </p>
        {unused && (
          <p className="notice">
            <Symbols text={t('calculator.unused', { fields: unused })} />
          </p>
        )}
        {live && <UnusedChoices query={form.query} />}
        {form.valid && children}
      </section>
      {live && <p className="print-only address">{address}</p>}
    </div>
  );
}

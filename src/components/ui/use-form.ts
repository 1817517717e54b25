import { use, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { pageLanguage } from '../../client/page-language.ts';
import { unitSystem } from '../../client/unit-system.ts';
import { mapValues } from '../../lib/collections.ts';
import { entriesFromQuery, queryFromEntries, TYPED_PARAMETER } from '../../lib/forms/query.ts';
import {
  readForm,
  type FieldEntries,
  type FieldReading,
  type FormReading,
} from '../../lib/forms/read.ts';
import type { FieldName, FormSpec, Inputs } from '../../lib/forms/spec.ts';
import { queryString } from '../../lib/i18n/url.ts';
import { longDigits } from '../../lib/units/format.ts';
import { useHydrated } from './use-hydrated.ts';
import { EnteredDigitsContext, useWording } from './wording.tsx';

/** These functions keep their identity from one keystroke to the next. */
interface Changes<V> {
  /** Takes a keystroke or a choice. */
  type: (name: FieldName<V>, text: string) => void;
  /** Changes some fields, as a step that Back undoes. */
  set: (inputs: Inputs<V>) => void;
  /** Replaces all fields, as a step that Back undoes. */
  load: (inputs: Inputs<V>) => void;
}

export interface Form<V> extends FormReading<V>, Changes<V> {
  /** The query holds the form's state, for links to other calculators. */
  query: Record<string, string>;
  /** Opening this address reproduces the form's state. */
  address: string;
  /** This is false in the static HTML, until the address has been read. */
  live: boolean;
}

/**
 * Reads the form's state from the address. Values sent by a plain HTML form are read in the page's
 * language and units, and the address is then rewritten.
 */
function fromAddress(): State {
  const { [TYPED_PARAMETER]: typed, ...entries } = entriesFromQuery(location.search);
  if (!typed) return { entries };
  const typedIn = { language: pageLanguage(), system: unitSystem() };
  const asTyped = mapValues(entries, (entry) => entry && { ...entry, typedIn });
  return { entries: asTyped, write: 'replaceState' };
}

const UNREAD: State = { entries: {} };

function entriesOf<V>(inputs: Inputs<V>): FieldEntries {
  return Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [name, { text: String(value ?? '') }]),
  );
}

interface State {
  entries: FieldEntries;
  /** This says how to write the state to the history. It is absent if it came from there. */
  write?: 'pushState' | 'replaceState';
}

/** Returns the full address of this page with a query. */
function addressOf(query: Record<string, string>): string {
  const search = queryString(query);
  return location.origin + location.pathname + (search && `?${search}`);
}

/** Has the page show these fields' figures with all their digits, wherever they appear. */
function useFullDigits(fields: FieldReading[]): void {
  const setEnteredDigits = use(EnteredDigitsContext);
  const digits = fields.flatMap(({ value }) => longDigits(Number(value)) ?? []).join(' ');
  useLayoutEffect(() => setEnteredDigits?.(digits), [setEnteredDigits, digits]);
}

/**
 * Keeps a form's state in the query string. `spec` must keep its identity between renders.
 * `carried` holds another page's parameters, which stay in the address whatever is typed.
 */
export function useForm<V>(spec: FormSpec<V>, carried?: Record<string, string>): Form<V> {
  const { language, system } = useWording().locale;
  const [state, setState] = useState(UNREAD);
  if (useHydrated() && state === UNREAD) setState(fromAddress);
  const reading = useMemo(() => {
    const query = { ...carried, ...queryFromEntries(spec, state.entries) };
    const live = state !== UNREAD;
    const address = live ? addressOf(query) : '';
    return { ...readForm(spec, state.entries), query, address, live };
  }, [spec, state, carried]);
  useFullDigits(reading.fields);

  useEffect(() => {
    const restore = (): void => setState(fromAddress);
    addEventListener('popstate', restore);
    return () => removeEventListener('popstate', restore);
  }, []);

  useEffect(() => {
    try {
      if (state.write) history[state.write](null, '', reading.address);
    } catch {
      // Safari refuses rapid changes of the address. The next one writes the whole state again.
    }
  }, [state, reading.address]);

  const changes = useMemo((): Changes<V> => {
    const change = (write: State['write'], changed: FieldEntries): void =>
      setState(({ entries }) => ({ entries: { ...entries, ...changed }, write }));
    return {
      type: (name, text) =>
        change('replaceState', { [name]: { text, typedIn: { language, system } } }),
      set: (inputs) => change('pushState', entriesOf(inputs)),
      load: (inputs) => setState({ entries: entriesOf(inputs), write: 'pushState' }),
    };
  }, [language, system]);

  return { ...reading, ...changes };
}

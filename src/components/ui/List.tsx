import { useState, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';
import { searchOptions } from '../../lib/forms/search-options.ts';
import { optionsOf, type ChoiceField, type Option, type PickField } from '../../lib/forms/spec.ts';
import { controlAttributes, controlId, type ControlProps } from './controls.tsx';
import { useHydrated } from './use-hydrated.ts';
import { useWording } from './wording.tsx';

type Props<V> = ControlProps<V> & { field: ChoiceField<V> | PickField<V> };

function Options<V>(props: Props<V> & { chosen: string; filter: string }): ReactNode {
  const { field, chosen, filter, values } = props;
  // The static form is disabled, so its HTML leaves out the hundreds of sizes.
  const listsAll = useHydrated() || field.kind === 'choice';
  const list = (options: Option[]): ReactNode[] =>
    options
      .filter(
        ({ value }) =>
          value === chosen || (listsAll && (!values || field.offers?.(value, values) !== false)),
      )
      .map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ));
  if (field.kind === 'choice') return list(field.options);
  const { groups } = filter ? searchOptions(field, filter) : field;
  return groups.map(({ label, options }) => {
    const items = list(options);
    return (
      items.length > 0 && (
        <optgroup key={label} label={label}>
          {items}
        </optgroup>
      )
    );
  });
}

interface Search {
  /** This is the text in the search box. */
  text: string;
  /** The field was given this text. Once it has another, such as an example's, the search is over. */
  entered: string;
  /** The field had this text before the search, and gets it back if the box is emptied. */
  before: string;
}

/**
 * Shows a list, with its search box if it has one. The box takes the option that its text means
 * at each keystroke. Any other text goes into the field as it is, which refuses it.
 */
export function List<V>(props: Props<V>): ReactNode {
  const { state, onType, field } = props;
  const { t } = useWording();
  const [lastSearch, setSearch] = useState<Search>();
  const entered = state.entry?.text ?? '';
  const search = lastSearch?.entered === entered ? lastSearch : undefined;
  if (lastSearch && !search) setSearch(undefined);
  const filter = search?.text.trim() ?? '';
  const chosen = String(state.selected ?? state.value ?? entered.trim());
  const isUnknown = chosen !== '' && !optionsOf(field).some(({ value }) => value === chosen);
  const isUndecided = filter !== '' && isUnknown;
  const attributes = controlAttributes(props);

  function searchFor(text: string, list: PickField<V>): void {
    const before = search?.before ?? entered;
    const next = text.trim() ? (searchOptions(list, text).meant?.value ?? text) : before;
    setSearch({ text, entered: next, before });
    onType(state.name, next);
  }
  function choose(value: string): void {
    // The filter stays, so that the arrow keys go on through the options that it found.
    setSearch(search && { ...search, entered: value, before: value });
    onType(state.name, value);
  }
  function endSearch(): void {
    if (!isUndecided) setSearch(undefined);
  }
  function leaveBox({ relatedTarget }: FocusEvent): void {
    if (relatedTarget?.id !== controlId(props)) endSearch();
  }
  function pressKey({ key }: KeyboardEvent): void {
    if (key === 'Enter') endSearch();
    if (key === 'ArrowDown') document.getElementById(controlId(props))?.focus();
  }

  return (
    <>
      {field.kind === 'pick' && field.search && (
        <input
          type="search"
          aria-label={t(field.search)}
          aria-invalid={isUndecided || undefined}
          aria-describedby={attributes['aria-describedby']}
          placeholder={t(field.search)}
          autoCorrect="off"
          value={search?.text ?? ''}
          onChange={(event) => searchFor(event.target.value, field)}
          onKeyDown={pressKey}
          onBlur={leaveBox}
        />
      )}
      <select
        {...attributes}
        // The list stands open until the search has settled on an option.
        size={isUndecided ? 6 : undefined}
        value={isUndecided ? '' : chosen}
        onChange={(event) => choose(event.target.value)}
        onBlur={endSearch}
      >
        {(field.default ?? state.selected) === undefined && (
          <option value="">{t(field.none ?? 'calculator.choose')}</option>
        )}
        {isUnknown && !isUndecided && <option value={chosen}>{chosen}</option>}
        <Options {...props} chosen={chosen} filter={filter} />
      </select>
    </>
  );
}

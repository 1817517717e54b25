import { useMemo, useState, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import { onUnitSystemChange, unitSystem } from '../../client/unit-system.ts';
import { translator } from '../../lib/i18n/translator.ts';
import type { IslandProps } from '../../lib/site/island-props.ts';
import { EnteredDigitsContext, WordingContext } from './wording.tsx';

/** Wraps a view for a `client:` directive, giving it the page's strings and chosen units. */
export function island<Props extends object>(
  View: ComponentType<Props>,
): (props: Props & IslandProps) => ReactNode {
  return function Island(props) {
    const { language, messages, printedDigits } = props;
    const [enteredDigits, setEnteredDigits] = useState('');
    const system = useSyncExternalStore(onUnitSystemChange, unitSystem, () => 'metric' as const);
    const wording = useMemo(() => {
      const locale = {
        language,
        system,
        givenDigits: printedDigits?.concat(enteredDigits.split(' ')),
      };
      return { locale, t: translator(messages, locale) };
    }, [language, system, messages, printedDigits, enteredDigits]);
    return (
      <WordingContext value={wording}>
        <EnteredDigitsContext value={setEnteredDigits}>
          <View {...props} />
        </EnteredDigitsContext>
      </WordingContext>
    );
  };
}

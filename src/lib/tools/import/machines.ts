import { memoize } from '../../collections.ts';
import { SHOCKS, type Machine } from '../../engineering/coupling/drive.ts';
import type { ListSizingData } from './slice.ts';
import { both, foldWord, keywords, normalizeWords } from './words.ts';

const PISTON = /piston|\brecip|kolben|alternati[fv]|embolo/;
const ROTARY_PISTON = /(?:dreh|walz|kreis)kolben|rotary piston|pistons? rotati/;

/** A piston machine is known by its two words, however far apart they stand. */
const pistonMachineNamed = keywords([
  ['piston-compressors', both(PISTON, /compres|kompress|verdichter/)],
  ['plunger-pumps', /plunger|plongeur/],
  ['piston-pumps', both(PISTON, /pump|pomp|bomba/)],
]);

/** Matches a pump or a fan that is named after what it serves, such as a "Crusher lube pump". */
const AUXILIARY =
  /(?:pump[es]?|fans?|lufter|ventilator)(?: (?:no|nr|\w{0,2}\d\w*|\w))*$|^(?:pomp[ea]|bomba|ventila(?:teur|dor|tore))\b/;
const PUMP_OR_FAN = /pump|pomp|bomb|fan|luft|ventil/;

/** These words say that a machine runs with shocks, and not which listed machine it is. */
const ROUGH_MACHINE =
  /mill\b|muhle|presse\b|crane|kran\b|\bgru[ea]?\b|vibrat|ruttl|walzwerk|lamin[oa]/;

/** A German name with one of these stems is also found at the end of a compound: "Walzenbrecher". */
const COMPOUND_ENDING = /(?:brecher|muhl|wind|werk|zug|mischer|verdichter|forderer)$/;

/** Reduces each word to a stem that its singular and its plural share. */
const stemsOf = (text: string): string =>
  normalizeWords(text.replace(/(?<=\p{L})(?=\d)/gu, ' '))
    .split(' ')
    .map((word) => foldWord(word).replace(/(?<=...)(?:(?<!s)s|e[ns]|[aeio]s?)$/, ''))
    .join(' ');

const harshness = ({ caution, shock }: Machine): number =>
  SHOCKS.indexOf(shock) + (caution ? SHOCKS.length : 0);

export const namesAuxiliary = (text: string): boolean => AUXILIARY.test(normalizeWords(text));

export const namesRoughMachine = (text: string): boolean =>
  ROUGH_MACHINE.test(normalizeWords(text)) && !namesAuxiliary(text);

/**
 * Makes a function that finds the machine that some texts name. Of several, it takes the harshest.
 * A machine that runs without shocks is not returned, so that a name never lightens the duty.
 */
export function createMachineFinder({
  machines,
  machineNames,
}: ListSizingData): (texts: string[]) => Machine | undefined {
  const names = machines.flatMap((machine) =>
    (machineNames[machine.id] ?? []).map((name) => {
      const stems = stemsOf(name);
      return { machine, stems, sought: `${COMPOUND_ENDING.test(stems) ? '' : ' '}${stems} ` };
    }),
  );
  const findAll = memoize((text: string): Machine[] => {
    const piston = !ROTARY_PISTON.test(normalizeWords(text)) && pistonMachineNamed(text);
    if (piston) return machines.filter(({ id }) => id === piston);
    const [written, isAuxiliary] = [` ${stemsOf(text)} `, namesAuxiliary(text)];
    const found = names.filter(
      ({ stems, sought }) => written.includes(sought) && (!isAuxiliary || PUMP_OR_FAN.test(stems)),
    );
    // A "bucket elevator" is no "elevator".
    const isPartOfAnother = (stems: string): boolean =>
      found.some((other) => other.stems !== stems && other.stems.includes(stems));
    return found.flatMap(({ stems, machine }) => (isPartOfAnother(stems) ? [] : machine));
  });
  return (texts) =>
    texts
      .flatMap((text) => findAll(text))
      .filter((machine) => harshness(machine) > 0)
      .sort((a, b) => harshness(b) - harshness(a))[0];
}

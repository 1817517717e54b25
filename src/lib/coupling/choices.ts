import type { Quantity } from '../units/format.ts';

/** Choices made by typing a figure: both bores and the shaft distance in mm, a trip torque in Nm. */
export const NUMBER_CHOICES = ['d1', 'd2', 'dbse', 'torque'] as const;

/** Choices made from a list, apart from the hubs. */
export const OPTION_NAMES = [
  'spider',
  'type',
  'execution',
  'long',
  'flange',
  'diameter',
  'length',
  'engagement',
  'springs',
  'housing',
  'pump',
] as const;

export type NumberChoice = (typeof NUMBER_CHOICES)[number];
export type OptionName = (typeof OPTION_NAMES)[number];
export type ListChoice = OptionName | 'hub1' | 'hub2';
export type ChoiceName = NumberChoice | ListChoice | 'keyway';

export const CHOICE_NAMES: ChoiceName[] = [
  'hub1',
  'hub2',
  ...NUMBER_CHOICES,
  ...OPTION_NAMES,
  'keyway',
];

/** What a buyer chooses within one size. The names are also the parameters of the size's page. */
export type Choices = Partial<Record<NumberChoice, number> & Record<ListChoice, string>> & {
  /** Whether a key is fitted, in a hub that holds with or without one. */
  keyway?: boolean;
};

/** Choices as an address or a stored line writes them, before they are read and checked. */
export type ChoiceTexts = Partial<Record<ChoiceName, string>>;

/** The two ends of a coupling, each with the names of the choices that concern it. */
export const ENDS = [
  { side: 1, hub: 'hub1', bore: 'd1' },
  { side: 2, hub: 'hub2', bore: 'd2' },
] as const;

export type EndNames = (typeof ENDS)[number];
export type Side = EndNames['side'];

export const endOn = (side: Side): EndNames => (side === 1 ? ENDS[0] : ENDS[1]);

export const isNumberChoice = (name: string): name is NumberChoice =>
  NUMBER_CHOICES.some((each) => each === name);

/** An order is metric, whatever units the page shows. */
export function orderQuantity(name: string, value: number): Quantity {
  return { value, unit: name === 'torque' ? 'Nm' : 'mm', metricOnly: true };
}

export const isBoreChoice = (name: string): boolean => ENDS.some(({ bore }) => bore === name);

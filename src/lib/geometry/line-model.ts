import type { OrderLine } from '../codes/model.ts';
import type { ChoiceTexts } from '../coupling/choices.ts';
import { applyLinkChoices, configureFromTexts } from '../coupling/links.ts';
import { isRefusal } from '../coupling/problems.ts';
import { isTrueToSize, modelOf, type Model } from './model.ts';
import type { ModelSource } from './source.ts';

export type SinglePart = Pick<OrderLine, 'name' | 'code'> & { complete?: boolean };

/** Of two equal hubs or spiders one is enough, with all its pieces. */
function partsOf({ parts, lines }: Model, { name, code }: SinglePart): Model['parts'] {
  if (lines.length === 1 && lines[0]?.quantity === 1) return parts;
  const own = parts.filter(
    (part) => `codes.part.${part.item}` === name && (!code || part.code === code),
  );
  if (own.every(({ piece }) => !piece)) return own.slice(0, 1);
  return own.filter(({ shaft }) => shaft === own[0]?.shaft);
}

/**
 * The model of a line of a list, from its choices as a link writes them. A line that is a single
 * part gives that part alone. None if a choice is refused, or the part is not modelled.
 */
export function lineModel(
  source: ModelSource,
  texts: ChoiceTexts,
  single?: SinglePart,
): Model | undefined {
  const { choices, problems } = configureFromTexts(source, applyLinkChoices(source, texts).kept);
  const { model } = modelOf(source, choices);
  if (!model || !isTrueToSize(model) || problems.some(isRefusal)) return undefined;
  if (!single) return model;
  const line = model.lines.find(({ name, code }) => name === single.name && code === single.code);
  const parts = partsOf(model, single);
  if (!line || parts.length === 0) return undefined;
  // What the rest of the coupling leaves open says nothing about this part.
  const hasOpenBore =
    single.complete === false &&
    parts.some(({ bore, shaft }) => bore && choices[shaft ? 'd2' : 'd1'] === undefined);
  const isMadeToLength =
    parts === model.parts || line.details.some(({ key }) => key === 'codes.says.dbse');
  const remarks = model.remarks.filter((remark) => {
    if (remark === 'largestBore') return hasOpenBore;
    return isMadeToLength || (remark !== 'shortest' && remark !== 'exampleLength');
  });
  return {
    ...model,
    title: single.code ?? model.title,
    parts,
    remarks,
    lines: [{ ...line, quantity: 1 }],
  };
}

import { formatQuantity, type Locale, type Quantity } from '../units/format.ts';
import { isUnit } from '../units/units.ts';

export type Params = Record<string, string | number | Quantity>;

const PLACEHOLDER = /\{([^{}]+)\}/g;
const LITERAL_QUANTITY = /^([<>=])?(-?\d+(?:\.\d+)?(?:e-?\d+)?)(?: (\S+))?$/;

/**
 * Reads a figure that is written into a text, such as `{1.5}` or `{30 m/s}`. A leading sign says
 * how it converts to inch units: `{<45 Nm}` is a limit and rounds down, `{>8 mm}` rounds up, and
 * `{=20 mm}` stays metric.
 */
export function literalQuantity(placeholder: string): Quantity | undefined {
  const [, sign, value, unit = ''] = LITERAL_QUANTITY.exec(placeholder) ?? [];
  if (value === undefined || !isUnit(unit)) return undefined;
  const round = sign === '<' ? 'down' : sign === '>' ? 'up' : undefined;
  return { value: Number(value), unit, round, metricOnly: sign === '=' };
}

export function placeholders(template: string): string[] {
  return [...template.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
}

/**
 * Splits a template into alternating plain text and values. Braces inside a parameter's value are
 * left as they are.
 */
export function splitTemplate(
  template: string,
  params: Params = {},
): (string | number | Quantity)[] {
  return template.split(PLACEHOLDER).map((part, index) => {
    if (index % 2 === 0) return part;
    const value = Object.hasOwn(params, part) ? params[part] : literalQuantity(part);
    if (value === undefined) throw new Error(`No value for {${part}} in "${template}".`);
    return value;
  });
}

export function formatParam(param: string | number | Quantity, locale: Locale): string {
  if (typeof param === 'string') return param;
  return formatQuantity(typeof param === 'number' ? { value: param, unit: '' } : param, locale);
}

export function fillTemplate(template: string, locale: Locale, params?: Params): string {
  return splitTemplate(template, params)
    .map((segment) => formatParam(segment, locale))
    .join('');
}

/** Splits `T_KN ≥ T_N` so that every part at an odd index is a subscript. */
export function splitSubscripts(text: string): string[] {
  return text.split(/(?<=\p{L}\d*)_([\p{L}\d]+)/u);
}

import { listInputsWith } from '../../engineering/coupling/drive.ts';
import { formatQuantity, type Quantity } from '../../units/format.ts';
import type { Query } from '../../i18n/url.ts';
import type { SearchHit, Topic } from '../model.ts';
import type { SearchInput } from '../read/figures.ts';
import type { ParsedQuery } from './context.ts';
import { jobQuery, jobTopics, matchingTopics } from './topics.ts';

/** Lists the inputs that each tool takes, by the id of its page in the search index. */
const TOOL_INPUTS = {
  select: listInputsWith('search'),
  finder: ['torque', 'speed', 'd1', 'd2', 'maxDiameter', 'maxLength'],
  identify: ['outerDiameter', 'length', 'hubLength', 'hubDiameter', 'bore', 'bore2'],
  safemax: ['torque', 'speed', 'd1', 'd2'],
  'universal-joint': ['power', 'torque', 'speed', 'temp'],
  'line-shaft': ['dbse', 'torque', 'speed', 'd1', 'd2'],
  serlock: ['torque', 'd1'],
} satisfies Record<string, (SearchInput | 'bore' | 'bore2')[]>;

type ToolPageId = keyof typeof TOOL_INPUTS;

/** These kinds of product have a calculator of their own. */
const TOOL_BY_KIND: Partial<Record<string, ToolPageId>> = {
  limiter: 'safemax',
  cardan: 'universal-joint',
  lineShaft: 'line-shaft',
  'keyless-taper-bush': 'serlock',
};

/**
 * Returns the family that the words point to, if there is only one. Naming only an application
 * leaves the choice open.
 */
function onlyFamily(parsed: ParsedQuery): Topic | undefined {
  const families = matchingTopics(parsed).filter(({ id }) => !id.includes('/'));
  return families.length === 1 && (parsed.namedTopics.length > 0 || !jobTopics(parsed))
    ? families[0]
    : undefined;
}

/** Returns the parameters that a query's words imply, and the names to show for them. */
function paramsFromWords(
  tool: ToolPageId,
  parsed: ParsedQuery,
  machine = '',
): [Query, names: (string | undefined)[]] {
  const { frame, index } = parsed;
  const family = onlyFamily(parsed);
  if (tool === 'identify')
    return [{ mode: 'identify', spider: parsed.conceptIds('colour')[0] }, []];
  if (tool === 'finder') return [{ type: family?.kinds[0] }, [family?.detail]];
  if (tool !== 'select') return [{}, []];
  const sized = family && index.selector.families.includes(family.id) ? family : undefined;
  return [
    { frame: frame?.id, family: sized?.id, machine, ...jobQuery(parsed) },
    [sized?.title, index.selector.machines[machine]],
  ];
}

/** Makes a hit that opens a tool with the query's figures, and says how they were read. */
function filledToolHit(tool: ToolPageId, parsed: ParsedQuery, machine?: string): SearchHit[] {
  const { inputs, frame, index, locale, t } = parsed;
  const page = index.pages[tool];
  if (!page) return [];
  const [bore, bore2] = [inputs.d1, inputs.d2]
    .flatMap((each) => each ?? [])
    .sort((a, b) => b.value - a.value);
  const given: Partial<Record<SearchInput | 'bore' | 'bore2', Quantity>> = {
    ...inputs,
    bore,
    bore2,
  };
  // The selector takes a torque or a power.
  if (tool === 'select' && given.torque) delete given.power;
  const taken = TOOL_INPUTS[tool].flatMap((name) =>
    given[name] ? [[name, given[name]] as const] : [],
  );

  const read = taken.map(
    ([name, quantity]) => `${t(`search.input.${name}`)} ${formatQuantity(quantity, locale)}`,
  );
  const left = Object.values(inputs).filter(
    (each) => !taken.some(([, { value, unit }]) => each.value === value && each.unit === unit),
  );
  const unused = [...left.map((each) => formatQuantity(each, locale)), ...parsed.unread];
  if (frame) (tool === 'select' ? read : unused).push(`${t('search.input.frame')} ${frame.label}`);
  const [query, names] = paramsFromWords(tool, parsed, machine);
  read.push(...names.flatMap((name) => name ?? []));
  const figures = Object.fromEntries(
    taken.map(([name, { value }]) => [name, Number(value.toPrecision(7))]),
  );
  const warnings = [
    ...parsed.shaftRemarks.map(({ key, params }) => t(key, params)),
    ...(unused.length > 0 ? [t('search.unread', { figures: unused.join(' · ') })] : []),
  ];
  return [
    {
      ...page,
      query: { ...query, ...figures },
      detail: read.length > 0 ? t('search.readAs', { figures: read.join(' · ') }) : page.detail,
      warning: (read.length > 0 && warnings.join(' ')) || undefined,
    },
  ];
}

const MAX_MACHINES = 3;

/** Opens a tool with the query's figures. A name that fits several machines gets a hit for each. */
export function toolHit(tool: ToolPageId, parsed: ParsedQuery): SearchHit[] {
  const machines = tool === 'select' ? parsed.conceptIds('machine') : [];
  if (machines.length < 2) return filledToolHit(tool, parsed, machines[0]);
  return machines.slice(0, MAX_MACHINES).flatMap((machine) =>
    filledToolHit(tool, parsed, machine).map((hit) => ({
      ...hit,
      title: `${hit.title}: ${parsed.index.selector.machines[machine]}`,
    })),
  );
}

/** Returns the tools that suit a query's figures, the most suitable first. */
export function toolHits(parsed: ParsedQuery): SearchHit[] {
  const { inputs, frame } = parsed;
  const has = (...names: SearchInput[]): boolean => names.some((name) => inputs[name]);
  const kinds = [
    ...parsed.namedTopics.flatMap((topic) => topic.kinds),
    ...parsed.conceptIds('trade'),
  ];
  const own = kinds
    .flatMap((kind) => TOOL_BY_KIND[kind] ?? [])
    .filter((tool) => TOOL_INPUTS[tool].some((name) => name in inputs));
  const isDrive =
    listInputsWith('isLoad').some((name) => name in inputs) || has('dbse') || frame !== undefined;
  const isFiltered = has('torque', 'speed', 'd1', 'maxDiameter', 'maxLength');
  const tools: (ToolPageId | false)[] = [
    ...own,
    isDrive && 'select',
    has('outerDiameter', 'length', 'hubLength', 'hubDiameter') && 'identify',
    isFiltered && !has('power', 'outerDiameter') && 'finder',
    (isFiltered || has('temp')) && !has('outerDiameter') && 'select',
  ];
  const hits = [...new Set(tools)].flatMap((tool) => (tool ? toolHit(tool, parsed) : []));
  // "65 x 90" may be two shafts, or a part's diameter and length.
  const isDimensionPair =
    /\d ?(?:mm)? ?[x×] ?\d/i.test(parsed.text) && Object.keys(inputs).join() === 'd1,d2';
  const measured = { ...parsed, inputs: { outerDiameter: inputs.d1, length: inputs.d2 } };
  return isDimensionPair ? hits.toSpliced(1, 0, ...toolHit('identify', measured)) : hits;
}

/** Suggests the selector and the finder, for a query that finds nothing. */
export function fallbackHits(parsed: ParsedQuery): SearchHit[] {
  const tag = parsed.t('search.next');
  return (['select', 'finder', 'identify'] as const)
    .flatMap((tool) => toolHit(tool, parsed))
    .map((hit) => ({ ...hit, tag }));
}

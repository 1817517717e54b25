import calculator from './messages/en/calculator.json' with { type: 'json' };
import checks from './messages/en/checks.json' with { type: 'json' };
import codes from './messages/en/codes.json' with { type: 'json' };
import common from './messages/en/common.json' with { type: 'json' };
import compare from './messages/en/compare.json' with { type: 'json' };
import drawing from './messages/en/drawing.json' with { type: 'json' };
import finder from './messages/en/finder.json' with { type: 'json' };
import guides from './messages/en/guides.json' with { type: 'json' };
import home from './messages/en/home.json' with { type: 'json' };
import iecMotors from './messages/en/iec-motors.json' with { type: 'json' };
import listImport from './messages/en/import.json' with { type: 'json' };
import inertia from './messages/en/inertia.json' with { type: 'json' };
import lineShaft from './messages/en/line-shaft.json' with { type: 'json' };
import lines from './messages/en/lines.json' with { type: 'json' };
import machines from './messages/en/machines.json' with { type: 'json' };
import meanings from './messages/en/meanings.json' with { type: 'json' };
import misalignment from './messages/en/misalignment.json' with { type: 'json' };
import offline from './messages/en/offline.json' with { type: 'json' };
import otherMakers from './messages/en/other-makers.json' with { type: 'json' };
import partsList from './messages/en/parts-list.json' with { type: 'json' };
import product from './messages/en/product.json' with { type: 'json' };
import safemax from './messages/en/safemax.json' with { type: 'json' };
import search from './messages/en/search.json' with { type: 'json' };
import select from './messages/en/select.json' with { type: 'json' };
import serlock from './messages/en/serlock.json' with { type: 'json' };
import spares from './messages/en/spares.json' with { type: 'json' };
import steps from './messages/en/steps.json' with { type: 'json' };
import tools from './messages/en/tools.json' with { type: 'json' };
import universalJoint from './messages/en/universal-joint.json' with { type: 'json' };
import vocabulary from './messages/en/vocabulary.json' with { type: 'json' };

/** English is the reference. Each file is a namespace, and every language has the same files. */
export const ENGLISH = {
  calculator,
  checks,
  codes,
  common,
  compare,
  drawing,
  finder,
  guides,
  home,
  'iec-motors': iecMotors,
  import: listImport,
  inertia,
  'line-shaft': lineShaft,
  lines,
  machines,
  meanings,
  misalignment,
  offline,
  'other-makers': otherMakers,
  'parts-list': partsList,
  product,
  safemax,
  search,
  select,
  serlock,
  spares,
  steps,
  tools,
  'universal-joint': universalJoint,
  vocabulary,
};

export type Namespace = keyof typeof ENGLISH;

export type MessageKey = {
  [N in Namespace]: `${N}.${keyof (typeof ENGLISH)[N] & string}`;
}[Namespace];

/** The last part of each message key under a prefix. */
export type MessageSuffix<
  Prefix extends string,
  Key = MessageKey,
> = Key extends `${Prefix}.${infer Rest}` ? Rest : never;

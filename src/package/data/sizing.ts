import { loadAlignment } from '../../lib/catalogue/alignment/load.ts';
import { loadSelectionData } from '../../lib/catalogue/sizing/load.ts';
import { motorsOf } from '../../lib/tools/iec-motors/slice.ts';
import { speedsOf } from '../../lib/tools/misalignment/slice.ts';
import { keylessBushesOf } from '../../lib/tools/serlock/slice.ts';
import { jointsOf } from '../../lib/tools/universal-joint/slice.ts';
import { catalogue, couplings, files } from './source.ts';

export const selection = loadSelectionData(catalogue, files);
export const { misalignment, lineShafts, shaftProperties } = loadAlignment(catalogue, files);
export const speeds = speedsOf(misalignment, couplings, selection.families);
export const bushes = keylessBushesOf(catalogue, couplings);
export const joints = jointsOf(catalogue);
export const motors = motorsOf(catalogue);

import { loadMachineNames } from '../../lib/catalogue/sizing/machine-names.ts';
import { selection } from './sizing.ts';
import { catalogue, files } from './source.ts';

export const machineNames = loadMachineNames(catalogue, selection, files);

import { InputError, type InputProblem } from './input-error.ts';

export const missingInput = (input: string): InputProblem => ({
  input,
  reason: 'This is required.',
});

/** Refuses an argument that is not an object of named values. */
export function requireObject(input: string, value: unknown): void {
  if (value === undefined || value === null) throw new InputError([missingInput(input)]);
  if (Object.prototype.toString.call(value) !== '[object Object]')
    throw new InputError([{ input, reason: 'This must be an object of named values.' }]);
}

export function requireString(input: string, value: unknown): void {
  if (value === undefined || value === null) throw new InputError([missingInput(input)]);
  if (typeof value !== 'string')
    throw new InputError([{ input, reason: 'This must be a string.' }]);
}

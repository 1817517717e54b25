import { getSystemErrorMap } from 'node:util';

export const EXIT_BAD_ROWS = 1;
export const EXIT_FAILED = 2;

/** Describes an error in one sentence, without a system error's code and call. */
export function describeError(error: unknown, subject?: string): string {
  if (!(error instanceof Error)) return String(error);
  const { errno, path = subject } = error as NodeJS.ErrnoException;
  const [, words] = (errno && getSystemErrorMap().get(errno)) || [];
  return words && path ? `${path}: ${words}.` : error.message;
}

/**
 * Ends the command with an error if its output cannot be written, as on a full disk. A reader that
 * has closed its pipe, such as `head`, has all that it wants, so that is no error.
 */
export function failOnLostOutput(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    console.error(`error: ${describeError(error, 'The output could not be written')}`);
    process.exit(EXIT_FAILED);
  });
}

/** Prints a line. `console.log` would hide a failed write. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

const BUTTONS = 'a, button, summary, input[type=file]';

/** A tap this soon after the last and this near it is the second of a double tap. */
const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_PX = 24;

const isOn = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/**
 * Makes a double click count as one click on every button and link. The second click is dropped
 * wherever it lands, as the first may have moved another control under the pointer. A button that
 * is meant to be pressed in quick succession, such as a zoom, opts out with `data-repeatable`.
 */
export function ignoreDoubleClicks(): void {
  let first: MouseEvent | undefined;
  let isSecondTap = false;

  // An iPhone does not count taps in `detail`, so they are timed here.
  const timeTap = ({ pointerType, timeStamp, x, y }: PointerEvent): void => {
    isSecondTap =
      pointerType === 'touch' &&
      first !== undefined &&
      timeStamp - first.timeStamp < DOUBLE_TAP_MS &&
      Math.hypot(x - first.x, y - first.y) < DOUBLE_TAP_PX;
  };
  const dropRepeat = (event: MouseEvent): void => {
    // A click from the keyboard or from a script has a count of zero.
    if (event.detail === 0) return;
    if (event.detail === 1 && !isSecondTap) {
      first = event;
      return;
    }
    const concernsButton = isOn(event, BUTTONS) || (first && isOn(first, BUTTONS));
    if (!concernsButton || isOn(event, '[data-repeatable]')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  addEventListener('pointerdown', timeTap, { capture: true });
  // The second press would take the focus from where the first click put it.
  addEventListener('mousedown', dropRepeat, { capture: true });
  addEventListener('click', dropRepeat, { capture: true });
}

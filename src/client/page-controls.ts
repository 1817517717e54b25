import { showUnits } from './show-units.ts';
import { followOtherPages, onUnitSystemChange, setUnitSystem, unitSystem } from './unit-system.ts';

function startUnitSwitch(): void {
  const buttons = document.querySelectorAll<HTMLButtonElement>('.unit-switch button');
  const show = (): void => {
    const system = unitSystem();
    // Setting this attribute also reveals the elements with the class `needs-script`.
    document.documentElement.dataset.shown = system;
    for (const button of buttons) button.ariaPressed = String(button.value === system);
    showUnits();
  };
  for (const button of buttons) {
    button.addEventListener('click', () =>
      setUnitSystem(button.value === 'inch' ? 'inch' : 'metric'),
    );
  }
  onUnitSystemChange(show);
  followOtherPages();
  show();
}

/**
 * Makes the language links keep the page's query. A calculator rewrites the query as one types, so
 * it is read only when a link is used.
 */
function startLanguageSwitch(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.languages a')) {
    for (const event of ['pointerdown', 'focus', 'click']) {
      link.addEventListener(event, () => {
        link.search = location.search;
        link.hash = location.hash;
      });
    }
  }
}

/** A site built with the placeholder address prints the address that it is served at instead. */
function printOwnAddress(): void {
  for (const line of document.querySelectorAll<HTMLElement>('[data-origin]')) {
    line.textContent = line.textContent.replace(line.dataset.origin ?? '', location.origin);
  }
}

/** Starts the controls that any page may have: units, language and print. */
export function startPageControls(): void {
  startUnitSwitch();
  startLanguageSwitch();
  addEventListener('beforeprint', printOwnAddress);
  for (const button of document.querySelectorAll('[data-print]')) {
    button.addEventListener('click', () => print());
  }
}

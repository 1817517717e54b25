import { ignoreDoubleClicks } from './double-click.ts';
import './offline-notice.ts';
import { startPageControls } from './page-controls.ts';
import { startSearchBoxes } from './search/start.ts';

ignoreDoubleClicks();
startPageControls();
startSearchBoxes();

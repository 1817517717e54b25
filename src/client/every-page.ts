import './offline-notice.ts';
import { startPageControls } from './page-controls.ts';
import { startSearchBoxes } from './search/start.ts';

startPageControls();
startSearchBoxes();

import * as main from 'lacquer-ui';
import * as date from 'lacquer-ui/date';
import * as theming from 'lacquer-ui/theming';
import { createRoot } from 'react-dom/client';
import App from './App';

// Keeps all of each entry in the bundle.
Object.assign(window, { entries: [main, date, theming] });
createRoot(document.getElementById('root')!).render(<App />);

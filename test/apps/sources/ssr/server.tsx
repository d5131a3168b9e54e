import { createTheme, importTheme, themeToCss } from 'lacquer-ui/theming';
import { renderToString } from 'react-dom/server';
import App from './App';

const { theme } = importTheme([{ name: 'theme.css', text: themeToCss(createTheme({ brand: 'teal' })) }]);
console.log(themeToCss(theme), renderToString(<App />));

import fs from 'node:fs';
import { renderToString } from 'react-dom/server';
import { examples } from './examples';

const pages = Object.entries(examples).map(([file, Example]) => [file, renderToString(<Example />)]);
fs.writeFileSync('pages.json', JSON.stringify(Object.fromEntries(pages)));

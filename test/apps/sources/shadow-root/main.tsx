import Controls from './Controls';
import { mount } from './mount';

mount(document.getElementById('root')!, <Controls />);

import { muiGrid } from './mui.tsx';

export default muiGrid(false);

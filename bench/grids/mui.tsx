import { DataGrid } from '@mui/x-data-grid';
import { fields, type Grid } from './grid.ts';

const columns = fields.map((field) => ({ field, headerName: field, width: 120 }));

/** By default it draws only the rows in view, even of one page. */
export const muiGrid = (drawsAll: boolean): Grid => ({
  render: (rows) => (
    <div style={{ height: drawsAll ? undefined : 640 }}>
      <DataGrid rows={rows} columns={columns} rowHeight={40} checkboxSelection showToolbar autoHeight={drawsAll} />
    </div>
  ),
  sortButton: '[role=columnheader][data-field=name]',
  checkbox: '[role=gridcell] input',
});

export default muiGrid(true);

import { DataGrid } from '@mui/x-data-grid';
import { Profiler } from 'react';
import { createRoot } from 'react-dom/client';

const COLUMNS = [
  { field: 'id', headerName: 'Order', width: 110 },
  { field: 'item', headerName: 'Item', width: 180, editable: true },
  { field: 'quantity', headerName: 'Quantity', width: 140, type: 'number' as const },
  { field: 'paid', headerName: 'Paid', width: 110, type: 'boolean' as const },
];
const ITEMS = ['Mug', 'Bowl', 'Vase', 'Teapot', 'Dish', 'Jug', 'Jar'];
const ROWS = Array.from({ length: 500 }, (_, index) => ({
  id: index + 1,
  item: ITEMS[index % ITEMS.length],
  quantity: (index * 37) % 101,
  paid: index % 3 > 0,
}));

const calls: object[] = [];
Object.assign(window, { onRenderCalls: calls });

function Orders() {
  return (
    <div style={{ position: 'fixed', inset: 0 }}>
      <Profiler
        id="Orders"
        onRender={(_id, phase, actualDuration, baseDuration, startTime, commitTime) =>
          calls.push({ phase, actualDuration, baseDuration, startTime, commitTime })
        }
      >
        <DataGrid rows={ROWS} columns={COLUMNS} checkboxSelection />
      </Profiler>
    </div>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(<Orders />);

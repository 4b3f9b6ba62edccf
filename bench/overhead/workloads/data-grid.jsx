import { DataGrid } from '@mui/x-data-grid';
import { flushSync } from 'react-dom';
import { defineWorkload, seen } from './workload.jsx';

const ROWS = Array.from({ length: 100 }, (_, id) => ({
  id,
  customer: `Customer ${(id * 37) % 100}`,
  city: ['Oslo', 'Lima', 'Pune', 'Kyiv'][id % 4],
  amount: (id * 7919) % 1000,
}));

function Amount({ value }) {
  seen.renders++;
  return <b>{value}</b>;
}

const COLUMNS = [
  { field: 'id' },
  { field: 'customer' },
  { field: 'city' },
  { field: 'amount', sortingOrder: ['asc', 'desc'], renderCell: ({ value }) => <Amount value={value} /> },
];

function App() {
  return (
    <div style={{ height: 600 }}>
      <DataGrid rows={ROWS} columns={COLUMNS} checkboxSelection />
    </div>
  );
}

const TARGETS = ['[role=columnheader][data-field=amount]', '[role=row][data-rowindex="2"] input'];
defineWorkload({
  App,
  counted: 'Amount',
  steps: 16,
  step: (index) => flushSync(() => document.querySelector(TARGETS[(index - 1) % 2]).click()),
});

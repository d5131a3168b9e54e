// `test/node/types.test.ts` compiles this file; nothing runs it.
import { Pagination, Stepper } from 'lacquer-ui';
import { DataTable } from 'lacquer-ui/data-table';
import type { HTMLAttributes } from 'react';
import { Link } from 'react-router';

export const rows = (
  <>
    <DataTable
      data={[{ id: 'a' }]}
      columns={[]}
      slotProps={{ rowLink: { render: ({ href, ...props }) => <Link to={href} {...props} /> } }}
    />
    <DataTable data={[{ id: 'a' }]} columns={[]} slotProps={{ rowLink: { render: <a /> } }} />
  </>
);

export const steps = (
  <Stepper
    items={[]}
    value={0}
    getHref={(step) => `/steps/${step}`}
    slotProps={{ trigger: { render: ({ href, ...props }) => <Link to={href!} {...props} /> } }}
  />
);

export const pages = (
  <Pagination
    page={1}
    count={3}
    getHref={(page) => `?page=${page}`}
    slotProps={{
      page: { render: ({ href, ...props }) => <Link to={href!} {...props} /> },
      next: { render: (props: HTMLAttributes<HTMLElement>) => <a {...props} /> },
      previous: { render: (props) => <button {...props} /> },
    }}
  />
);

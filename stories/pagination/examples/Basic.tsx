import { Pagination } from 'lacquer-ui';
import { useState } from 'react';

export default function Basic() {
  const [page, setPage] = useState(6);
  return <Pagination count={24} page={page} onPageChange={setPage} />;
}

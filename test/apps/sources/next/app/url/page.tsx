import { revalidatePath } from 'next/cache';
import Filters from './Filters';

export const dynamic = 'force-dynamic';

async function act() {
  'use server';
  revalidatePath('/url');
}

export default async function Page() {
  // Slow enough that a dialog closes while the request is under way.
  await new Promise((resolve) => setTimeout(resolve, 150));
  return (
    <>
      <p data-testid="rendered">{crypto.randomUUID()}</p>
      <Filters act={act} />
    </>
  );
}

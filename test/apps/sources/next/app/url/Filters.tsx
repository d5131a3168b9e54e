'use client';
import { Button, Dialog, DialogAction, DialogContent, DialogTrigger, useUrlParam } from 'lacquer-ui';
import { useRouter, useSearchParams } from 'next/navigation';
import { useEffect } from 'react';

export default function Filters({ act }: { act: () => Promise<void> }) {
  const router = useRouter();
  const [, setNote] = useUrlParam('note');
  useEffect(() => {
    if (location.search === '?early=1') setNote('early');
  }, [setNote]);

  function refreshAndNote() {
    router.refresh();
    setNote('7');
  }

  return (
    <>
      <p data-testid="search">{useSearchParams().toString()}</p>
      <Button onClick={refreshAndNote}>Refresh and note</Button>
      <Dialog paramName="filters">
        <DialogTrigger>Filters</DialogTrigger>
        <DialogContent aria-label="Filters">
          <Button onClick={() => router.refresh()}>Refresh</Button>
          <Button onClick={() => act()}>Act</Button>
          <DialogAction onClick={() => router.refresh()}>Refresh and close</DialogAction>
          <DialogAction onClick={() => void act()}>Act and close</DialogAction>
          <DialogAction onClick={() => router.push('/empty')}>Leave</DialogAction>
        </DialogContent>
      </Dialog>
    </>
  );
}

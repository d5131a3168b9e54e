import { Button, Popover, PopoverContent, PopoverTrigger } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [open, setOpen] = useState(false);
  const [triggerId, setTriggerId] = useState<string | null>(null);

  function showExport() {
    setTriggerId('export');
    setOpen(true);
  }

  return (
    <>
      <Popover<string>
        open={open}
        triggerId={triggerId}
        onOpenChange={(next, { trigger }) => {
          setOpen(next);
          if (trigger) setTriggerId(trigger.id);
        }}
      >
        {({ payload }) => (
          <>
            <PopoverTrigger id="import" payload="Bring in contacts from a CSV file.">
              Import
            </PopoverTrigger>
            <PopoverTrigger id="export" payload="Download every contact as a CSV file.">
              Export
            </PopoverTrigger>
            <PopoverContent withArrow aria-label="Contacts">
              {payload}
            </PopoverContent>
          </>
        )}
      </Popover>
      <Button variant="link" onClick={showExport}>
        Where is my backup?
      </Button>
    </>
  );
}

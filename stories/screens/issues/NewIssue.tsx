import {
  Button,
  Dialog,
  DialogBody,
  DialogClose,
  DialogContent,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
  Field,
  FieldError,
  FieldLabel,
  Form,
  Grid,
  Input,
  PlusIcon,
  Stack,
  Textarea,
} from 'lacquer-ui';
import { useState } from 'react';
import { Choice } from '../shared/Choice.tsx';
import { me, people } from '../shared/people.ts';
import { priorities } from './data.ts';
import type { Draft } from './use-issues.ts';

export function NewIssue({ onCreate }: { onCreate: (draft: Draft) => void }) {
  const [open, setOpen] = useState(false);

  function create(draft: Draft) {
    onCreate(draft);
    setOpen(false);
  }

  return (
    <Dialog open={open} onOpenChange={setOpen}>
      <DialogTrigger render={<Button />}>
        <PlusIcon /> New issue
      </DialogTrigger>
      <DialogContent responsive>
        <DialogHeader>
          <DialogTitle>New issue</DialogTitle>
        </DialogHeader>
        <Form onFormSubmit={create}>
          <DialogBody>
            <Stack gap={4}>
              <Field name="title">
                <FieldLabel>Title</FieldLabel>
                <Input required pattern=".*\S.*" />
                <FieldError>Give the issue a title.</FieldError>
              </Field>
              <Field name="description">
                <FieldLabel>Description</FieldLabel>
                <Textarea autoResize rows={3} />
              </Field>
              <Grid columns={2} minColumnWidth="10rem">
                <Choice label="Priority" name="priority" items={priorities} defaultValue="Medium" />
                <Choice label="Assignee" name="assignee" items={people} defaultValue={me} />
              </Grid>
            </Stack>
          </DialogBody>
          <DialogFooter>
            <DialogClose>Cancel</DialogClose>
            <Button type="submit">Create issue</Button>
          </DialogFooter>
        </Form>
      </DialogContent>
    </Dialog>
  );
}

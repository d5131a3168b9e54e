import {
  AppShell,
  AppShellMain,
  Button,
  Container,
  DescriptionList,
  DescriptionListDetails,
  DescriptionListItem,
  DescriptionListTerm,
  Dialog,
  DialogBody,
  DialogContent,
  DialogHeader,
  DialogTitle,
  Form,
  PageHeader,
  PageHeaderActions,
  PageHeaderTitle,
  Select,
  SelectContent,
  SelectTrigger,
  Stack,
  Theme,
} from 'lacquer-ui';
import { useState, type FormEvent } from 'react';
import { languages, type Language } from './languages.ts';
import { About, When, Who } from './sections.tsx';

const choices = Object.entries(languages).map(([value, { words }]) => ({ value, label: words.name }));

function shown(name: string, value: FormDataEntryValue): string {
  if (typeof value !== 'string') return value.name;
  return name === 'passcode' ? '•'.repeat(value.length) : value;
}

export default function NewEvent({ defaultLanguage = 'en' }: { defaultLanguage?: Language }) {
  const [language, setLanguage] = useState(defaultLanguage);
  const [sent, setSent] = useState<[string, FormDataEntryValue][]>([]);
  const [open, setOpen] = useState(false);
  const { words, theme } = languages[language];

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    setSent([...new FormData(event.currentTarget)].filter(([name, value]) => shown(name, value)));
    setOpen(true);
  }

  return (
    <Theme {...theme} lang={language}>
      <AppShell>
        <AppShellMain>
          <Container size="md">
            <Stack gap={6}>
              <PageHeader>
                <PageHeaderTitle>{words.heading}</PageHeaderTitle>
                <PageHeaderActions>
                  <Select items={choices} value={language} onValueChange={(next) => setLanguage(next as Language)}>
                    <SelectTrigger aria-label={words.language} />
                    <SelectContent />
                  </Select>
                </PageHeaderActions>
              </PageHeader>
              <Form onSubmit={submit}>
                <About words={words} />
                <When words={words} />
                <Who words={words} />
                <Stack direction="row" justify="end" wrap>
                  <Button type="reset" variant="ghost">
                    {words.reset}
                  </Button>
                  <Button type="submit">{words.create}</Button>
                </Stack>
              </Form>
            </Stack>
          </Container>
        </AppShellMain>
      </AppShell>
      <Dialog open={open} onOpenChange={setOpen}>
        <DialogContent responsive>
          <DialogHeader>
            <DialogTitle>{words.sent}</DialogTitle>
          </DialogHeader>
          <DialogBody>
            <DescriptionList>
              {sent.map(([name, value], index) => (
                <DescriptionListItem key={index}>
                  <DescriptionListTerm>{name}</DescriptionListTerm>
                  <DescriptionListDetails>
                    <bdi>{shown(name, value)}</bdi>
                  </DescriptionListDetails>
                </DescriptionListItem>
              ))}
            </DescriptionList>
          </DialogBody>
        </DialogContent>
      </Dialog>
    </Theme>
  );
}

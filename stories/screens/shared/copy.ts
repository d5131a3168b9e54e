import { toast } from 'lacquer-ui';

export async function copy(text: string, what: string) {
  try {
    await navigator.clipboard.writeText(text);
    toast.success(`${what} copied`);
  } catch {
    toast.error(`${what} not copied`, { description: 'The browser refused access to the clipboard.' });
  }
}

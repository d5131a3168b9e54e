import { useState } from 'react';
import { me } from '../shared/people.ts';
import { request } from '../shared/server.ts';
import { initialConversations, type Conversation, type Happening } from './data.ts';

const said = ({ messages }: Conversation, author: string, text: string) => ({
  messages: [...messages, { author, text, at: Date.now() }],
});

const noted = ({ history }: Conversation, text: string, variant: Happening['variant']) => ({
  history: [{ text, variant, at: Date.now() }, ...history],
});

/** The conversations, and what can be done with the one that is open. */
export function useInbox() {
  const [conversations, setConversations] = useState(initialConversations);
  const [id, setId] = useState(conversations[0].id);
  const current = conversations.find((one) => one.id === id)!;

  function change(by: (one: Conversation) => Partial<Conversation>, which = id) {
    setConversations((all) => all.map((one) => (one.id === which ? { ...one, ...by(one) } : one)));
  }

  return {
    conversations,
    current,
    open(next: number) {
      setId(next);
      change(() => ({ unread: false }), next);
    },
    write: (draft: string) => change(() => ({ draft })),
    assign: (assignee: string) => change((one) => ({ assignee, ...noted(one, `Assigned to ${assignee}`, 'primary') })),
    resolve: () => change((one) => ({ status: 'Resolved', ...noted(one, `Resolved by ${me}`, 'success') })),
    reopen: () => change((one) => ({ status: 'Open', ...noted(one, `Reopened by ${me}`, 'warning') })),
    async send() {
      const { draft, answer, customer } = current;
      change((one) => ({ ...said(one, me, draft.trim()), draft: '', answer: undefined }));
      if (!answer) return;
      await request();
      change((one) => said(one, customer.name, answer));
    },
  };
}

export type InboxStore = ReturnType<typeof useInbox>;

import { me } from '../shared/people.ts';
import { day, hour, minutesAgo } from '../shared/time.ts';

export interface Message {
  author: string;
  text: string;
  at: number;
}

export interface Happening {
  text: string;
  at: number;
  variant?: 'primary' | 'success' | 'warning';
}

export interface Conversation {
  id: number;
  subject: string;
  customer: { name: string; email: string; plan: string; city: string; app: string };
  assignee: string;
  status: 'Open' | 'Resolved';
  unread?: boolean;
  draft: string;
  messages: Message[];
  /** The newest comes first. */
  history: Happening[];
  /** What the customer says to your next reply. */
  answer?: string;
}

type Line = [minutes: number, from: 'them' | 'us', text: string];

function conversation(
  id: number,
  subject: string,
  [name, plan, city, app]: string[],
  lines: Line[],
  more?: Partial<Conversation>,
): Conversation {
  const [[opened]] = lines;
  return {
    id,
    subject,
    customer: { name, plan, city, app, email: `${name.split(' ')[0].toLowerCase()}@example.com` },
    assignee: me,
    status: 'Open',
    draft: '',
    messages: lines.map(([minutes, from, text]) => ({
      author: from === 'us' ? me : name,
      text,
      at: minutesAgo(minutes),
    })),
    history: [
      { text: `Assigned to ${me}`, at: minutesAgo(opened - 1), variant: 'primary' },
      { text: 'Wrote from the app', at: minutesAgo(opened) },
      { text: `Joined on the ${plan} plan`, at: minutesAgo((70 + (id % 7) * 60) * day) },
    ],
    answer: 'That helps, thank you!',
    ...more,
  };
}

export const initialConversations = [
  conversation(
    4821,
    'Offline maps are gone',
    ['Elena Rossi', 'Explorer', 'Turin', '4.2 on iPhone'],
    [
      [48, 'them', 'Hello! Since this morning’s update, all my offline maps are gone.'],
      [47, 'them', 'I start a three-day walk tomorrow, and there is no signal up there.'],
      [41, 'us', 'I am sorry, Elena. Let’s get them back today. Do you still see the regions under Saved, in grey?'],
      [35, 'them', 'Yes, all four. They say “Not on this device”.'],
      [22, 'us', 'Good, then nothing is lost. Open each one on Wi-Fi and choose Download again.'],
      [4, 'them', 'Three are back. Gran Paradiso stops at 80%.'],
    ],
    { answer: 'That worked. Thank you, and just in time!' },
  ),
  conversation(
    4820,
    'Charged twice in March',
    ['Kwame Mensah', 'Team', 'Accra', 'Web'],
    [[18, 'them', 'Our card shows two payments of $96 on the same day. Could you refund one?']],
    { unread: true },
  ),
  conversation(
    4817,
    'Export loses a stop',
    ['Sofie Lund', 'Explorer', 'Aarhus', '4.1 on Android'],
    [
      [3 * hour, 'them', 'When I export a loop as GPX, the last stop is missing.'],
      [2 * hour, 'us', 'Thank you for telling us. Could you send the route?'],
      [70, 'them', 'It is the one named Mols Bjerge, in my saved routes.'],
    ],
    { unread: true },
  ),
  conversation(
    4812,
    'More seats for our guides',
    ['Diego Fuentes', 'Team', 'Mendoza', 'Web'],
    [
      [6 * hour, 'them', 'We take on six guides for the summer. Can we add seats for three months?'],
      [5 * hour, 'us', 'You can. Seats are billed by the day, so remove them when the season ends.'],
    ],
  ),
  conversation(
    4806,
    'Ferry times are an hour out',
    ['Aiko Mori', 'Free', 'Kobe', '4.2 on iPhone'],
    [
      [27 * hour, 'them', 'The app says 9:10, but the ferry leaves at 8:10.'],
      [26 * hour, 'us', 'You are right, and a fix is on its way. I will write when it is out.'],
    ],
  ),
  conversation(
    4798,
    'Step-free routes',
    ['Noah Clarke', 'Free', 'Leeds', '4.2 on Android'],
    [[2 * day, 'them', 'Is there a way to plan routes that avoid stairs? I use a wheelchair.']],
  ),
  conversation(
    4790,
    'Change of email address',
    ['Leila Haddad', 'Explorer', 'Tunis', 'Web'],
    [
      [4 * day, 'them', 'How do I move my account to a new address?'],
      [4 * day - 20, 'us', 'Under Settings, then Profile. Your saved places stay as they are.'],
    ],
    { status: 'Resolved' },
  ),
];

export const savedReplies = {
  'Free up space': 'Your phone may be short of space. Free up about 500 MB, then try the download again.',
  'Refund sent': 'I have refunded that payment. It should reach your card within five working days.',
  'Passed to the team': 'I have passed this to our engineers, and will write as soon as I hear back.',
};

import { people } from '../shared/people.ts';

export const statuses = ['To do', 'In progress', 'In review', 'Done'] as const;
export const priorities = ['Low', 'Medium', 'High', 'Urgent'] as const;

export type Status = (typeof statuses)[number];
export type Priority = (typeof priorities)[number];

export interface Issue {
  id: string;
  title: string;
  description: string;
  status: Status;
  priority: Priority;
  assignee: string;
  created: Date;
}

const reports: [title: string, Status, Priority, description: string][] = [
  [
    'Offline maps vanish after an update',
    'In progress',
    'Urgent',
    'The migration clears the tile cache before it has copied the saved regions.',
  ],
  [
    'Add cycling to the route planner',
    'In review',
    'High',
    'Prefer protected lanes, and show the climb of each option.',
  ],
  [
    'Street labels overlap at zoom 14',
    'To do',
    'Medium',
    'Worst in old town centres, where short streets have long names.',
  ],
  ['Search ignores accents in place names', 'Done', 'High', 'Typing Malmo should find Malmö.'],
  [
    'Share a live arrival time by link',
    'In progress',
    'Medium',
    'The link should stop working ten minutes after arrival.',
  ],
  ['Night style hides minor roads', 'To do', 'Low', 'Residential streets are nearly the colour of the land.'],
  [
    'Route export drops the last waypoint',
    'In review',
    'Urgent',
    'GPX files end one stop early when the route is a loop.',
  ],
  ['Announce turns to screen readers', 'Done', 'High', 'Each instruction should be read once, without taking focus.'],
  ['Compass drifts in tunnels', 'To do', 'Medium', 'Hold the last good heading until the signal returns.'],
  ['Import saved places from CSV', 'To do', 'Low', 'Accept a name with either an address or coordinates.'],
  ['Ferry times are an hour out', 'In progress', 'High', 'The feed is in local time and we read it as UTC.'],
  ['Cluster pins in long lists', 'Done', 'Medium', 'Panning stutters above two thousand pins.'],
  [
    'Show step-free station entrances',
    'In review',
    'High',
    'Mark lifts and ramps, and say when a lift is out of order.',
  ],
  ['Scale bar is wrong near the poles', 'To do', 'Low', 'Measure at the centre of the view, not at the equator.'],
  ['Battery drains while parked', 'In progress', 'Urgent', 'Location updates stay at full rate after navigation ends.'],
  ['Remember the last map style', 'Done', 'Low', 'The app goes back to the street map on each launch.'],
  ['Avoid tolls by default', 'To do', 'Medium', 'Make it a setting, and show what the toll road would save.'],
  ['Search results jump while loading', 'Done', 'Medium', 'Keep room for photos before they arrive.'],
  ['Print a route on one page', 'To do', 'Low', 'An overview map above, and the turns in two columns below.'],
  [
    'Tile server times out under load',
    'Done',
    'Urgent',
    'Requests queue behind slow terrain renders on Monday mornings.',
  ],
  ['Rename a saved list', 'In review', 'Low', 'Today the only way is to make a new list and move each place.'],
  [
    'Use miles where the road signs do',
    'Done',
    'Medium',
    'Follow the country of the route, unless the user has chosen.',
  ],
];

export const initialIssues: Issue[] = reports.map(([title, status, priority, description], index) => ({
  id: `ATL-${142 - index}`,
  title,
  description,
  status,
  priority,
  assignee: people[(index * 3) % people.length],
  created: new Date(2026, 3, 14 - index * 2),
}));

export const formatDay = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric' }).format;

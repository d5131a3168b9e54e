export const sampleNotes = [
  `# Spring release notes

Atlas 4.2 is about getting there **without a signal**. It reaches everyone on _28 April_.

## What is new

- **Offline regions** update overnight
- **Cycling routes** prefer protected lanes
- Arrival times can be shared by link

> A three-day walk now needs one download.

## For developers

Pass \`mode: "cycling"\` to the routing API. Older clients keep working until October.
`,
  `# Launch checklist

1. Freeze the tile styles on Friday
2. Send the build to the app stores
3. Publish the release notes

> Roll back if crashes pass **0.5%** of launches.
`,
  `# Writing style

Say what people can do, then how. Write _route_, never _itinerary_.

- Use sentence case
- Give distances in the reader's units
`,
];

export const titleOf = (text: string) => /^#+ (.*\S)/m.exec(text)?.[1] ?? 'Untitled';

export const countWords = (text: string) => text.match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;

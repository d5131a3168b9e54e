/** On Storybook's channel, asks the page that is open to show an anchor. Storybook tells it only of other pages. */
export const revealEvent = 'lacquer/reveal';

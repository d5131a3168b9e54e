// `agentUpgrade` would look for a newer Next on the internet.
export default { experimental: { agentUpgrade: false } };

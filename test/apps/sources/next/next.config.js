// Only React's development build reports an attribute that differs on hydration.
const development = process.env.NODE_ENV === 'development';

export default {
  distDir: development ? '.next-development' : '.next',
  // `agentUpgrade` would look for a newer Next on the internet.
  experimental: { agentUpgrade: false, ...(development && { allowDevelopmentBuild: true }) },
};

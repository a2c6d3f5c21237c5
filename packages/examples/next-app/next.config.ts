import type { NextConfig } from 'next';

// Lets the example start with no set-up. A deployment sets its own, or each restart signs everybody out.
process.env.SESSION_SECRET ??= crypto.randomUUID();

const config: NextConfig = {
  // Keeps `next dev` from writing instruction files into the project.
  agentRules: false,
  experimental: { agentUpgrade: false },
};

export default config;

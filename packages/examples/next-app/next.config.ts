import type { NextConfig } from 'next';

// Lets the example start with no set-up. A deployment sets its own, or each restart signs everybody out.
process.env.SESSION_SECRET ??= crypto.randomUUID();

const config: NextConfig = {
  // Keeps `next dev` from writing instruction files into the project.
  agentRules: false,
  // PGlite reads its WebAssembly from files beside its code, which a bundle would leave behind.
  serverExternalPackages: ['@electric-sql/pglite'],
  experimental: {
    agentUpgrade: false,
    // Violations and audit records show the names of classes, and mask secrets by the names of parameters.
    serverMinification: false,
  },
  // Needed only because Proviso is linked here: Turbopack takes its files for the application's own.
  turbopack: { ignoreIssue: [{ path: /dist\/\w+\/src\//, title: 'unexpected export *' }] },
};

export default config;

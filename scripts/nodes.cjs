// The later versions of Node that `install-nodes.mjs` installs, and where.
module.exports = Object.fromEntries(
  ['22.22.3', '24.16.0'].map((version) => {
    const folder = `${__dirname}/../node_modules/.cache/node-${version}`;
    return [parseInt(version), { version, folder, binary: `${folder}/bin/node` }];
  }),
);

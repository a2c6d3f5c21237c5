packages:
  - packages/*
  - packages/examples/next-app

autoInstallPeers: false

# Their binaries come as optional dependencies, so no install script is needed.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@nestjs/core'
  - '@swc/core'
  - bun
  - deno
  - '@vscode/vsce-sign'
  - esbuild
  - keytar
  - workerd

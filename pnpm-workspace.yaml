packages:
  - packages/*
# Without this, pnpm picks versions that need Node 22.
engineStrict: true
# esbuild's binary comes as a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
# It only colours rollup-plugin-dts's messages, and needs Node 22.
ignoredOptionalDependencies:
  - '@babel/code-frame'

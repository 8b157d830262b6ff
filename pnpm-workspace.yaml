packages:
  - packages/*
  - apps/*
  - bench

# Otherwise pnpm leaves out the bundler's binary on Node 21 to 22.11, where it runs all the same.
nodeVersion: 20.19.0
ignoredBuiltDependencies:
  - esbuild
patchedDependencies:
  fmin@0.0.4: patches/fmin@0.0.4.patch

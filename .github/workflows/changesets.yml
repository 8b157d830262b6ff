name: Changesets

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency: changesets-${{ github.ref }}

jobs:
  status:
    name: A change to a package has a changeset
    # The pull request that versions the packages is the one that uses the changesets up.
    if: github.event_name == 'pull_request' && github.head_ref != 'changeset-release/main'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: node scripts/install.mjs
      - run: npx changeset status --since=origin/main

  release:
    name: Open the versions' pull request, or publish once it is merged
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: node scripts/install.mjs
      - uses: changesets/action@v1
        with:
          publish: npm run release
          commit: Version the packages
          title: Version the packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}

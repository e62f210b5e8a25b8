name: Installers
on:
  workflow_dispatch:
  push:
    tags: ['v*']
permissions:
  contents: read
jobs:
  installer:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npx install-electron
      - name: Let Electron's sandbox start
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Test in Electron itself
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} npx vitest run test/e2e/electron-real.test.ts
        env:
          DUHAMEL_REQUIRE_ELECTRON: 'true'
      - run: npx electron-builder --publish never
      - uses: actions/upload-artifact@v4
        with:
          name: duhamel-${{ runner.os }}
          path: dist/Duhamel-*
          if-no-files-found: error

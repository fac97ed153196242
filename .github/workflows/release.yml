# For a tag such as v1.2.0: tests, and makes a release with earmark.html and the command line for three systems.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: scripts/test
      - uses: actions/upload-artifact@v4
        with:
          name: page
          path: dist/earmark.html

  command-line:
    strategy:
      matrix:
        include:
          - { runner: ubuntu-latest, target: x86_64-unknown-linux-musl, program: earmark }
          - { runner: macos-latest, target: aarch64-apple-darwin, program: earmark }
          - { runner: windows-latest, target: x86_64-pc-windows-msvc, program: earmark.exe }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    env:
      TARGET: ${{ matrix.target }}
      PROGRAM: ${{ matrix.program }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup target add "$TARGET"
      - run: cargo build --release --locked --target "$TARGET"
      - name: Try it, and pack it
        run: |
          cp "target/$TARGET/release/$PROGRAM" .
          "./$PROGRAM" trees assets/networks/paper-fig1.json
          tar -czf "earmark-$TARGET.tar.gz" "$PROGRAM" README.md LICENSE-*
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: earmark-*.tar.gz

  release:
    needs: [page, command-line]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: files
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" files/* --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

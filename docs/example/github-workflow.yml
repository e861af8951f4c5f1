# .github/workflows/confine.yml
name: Confine
on:
  push:
    branches: [main]
  pull_request:
permissions:
  actions: read
  contents: read
  security-events: write
jobs:
  confine:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - name: Install
        env:
          CONFINE_DEB_URL: ${{ vars.CONFINE_DEB_URL }}
        run: |
          apt-get update
          apt-get install -y cmake curl g++ git make
          curl -fsSL -o /tmp/confine.deb "$CONFINE_DEB_URL"
          apt-get install -y /tmp/confine.deb
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v4
        with:
          # A pull request is checked out as a merge, whose first parent is its base.
          fetch-depth: 2
      - uses: actions/cache@v4
        with:
          path: .confine-cache
          key: confine-${{ github.sha }}
          restore-keys: confine-
      - name: Configure
        run: cmake -S . -B build -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
      - name: Write the reports
        run: |
          confine check -p build --cache=.confine-cache --exit-zero --format=sarif -o confine.sarif
          confine check -p build --cache=.confine-cache --exit-zero --format=html -o confine.html
      - uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: confine.sarif
          category: confine
      - uses: actions/upload-artifact@v4
        with:
          name: confine-report
          path: confine.html
      - name: Fail on the findings of this pull request
        if: github.event_name == 'pull_request'
        run: confine check -p build --cache=.confine-cache --changed-since=HEAD~1

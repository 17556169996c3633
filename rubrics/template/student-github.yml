name: Check my answers
on: [push, workflow_dispatch]
permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - name: Find automark
        run: sh .ci/get-automark.sh
        env:
          AUTOMARK_URL: ${{ vars.AUTOMARK_URL }}
      - name: Check the answers
        run: .ci/automark check selfcheck.yaml --format github

name: Mark the class
on: [push, workflow_dispatch]
permissions:
  contents: read

jobs:
  grade:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - name: Find automark
        run: sh template/.ci/get-automark.sh
        env:
          AUTOMARK_URL: ${{ vars.AUTOMARK_URL }}
      - name: Validate the rubric
        run: template/.ci/automark validate rubric.yaml
      - name: Mark the class
        run: template/.ci/automark grade rubric.yaml submissions -o reports/latest
      - name: Keep the reports
        uses: actions/upload-artifact@v4
        with:
          name: reports
          path: reports/latest
      - name: Check that the students' rubric is current
        run: sh .ci/check-published.sh

grade:
  image: buildpack-deps:stable-curl
  script:
    - sh template/.ci/get-automark.sh
    - template/.ci/automark validate rubric.yaml
    - template/.ci/automark grade rubric.yaml submissions -o reports/latest
    - sh .ci/check-published.sh
  artifacts:
    when: always
    paths: [reports/latest]
    reports:
      junit: reports/latest/junit.xml

check:
  image: buildpack-deps:stable-curl
  script:
    - sh .ci/get-automark.sh
    - .ci/automark check selfcheck.yaml --junit .ci/junit.xml
  artifacts:
    when: always
    reports:
      junit: .ci/junit.xml

#!/bin/sh
# Fails if the students' rubric is not what rubric.yaml gives now.
set -eu
reveal=samples # the level at which you publish: verdict, samples or language

fresh=$(mktemp -d)
trap 'rm -r "$fresh"' EXIT
template/.ci/automark publish rubric.yaml --reveal "$reveal" -o "$fresh/selfcheck.yaml" >/dev/null
if ! cmp -s "$fresh/selfcheck.yaml" template/selfcheck.yaml; then
    echo "template/selfcheck.yaml is out of date. Run this, then commit it and hand it out:" >&2
    echo "  automark publish rubric.yaml --reveal $reveal -o template/selfcheck.yaml" >&2
    echo "If you publish at another level, change it in $0." >&2
    exit 1
fi
echo "template/selfcheck.yaml is current."

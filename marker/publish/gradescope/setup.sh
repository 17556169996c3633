#!/usr/bin/env bash
# Gradescope runs this once, to build the image. The zip holds all that is needed, so this only
# makes sure, before any student hands in, that the program runs here and can read the rubric.
set -euo pipefail

root=${AUTOGRADER_ROOT:-/autograder}
cd "$root/source"
chmod +x bin/automark
program=(bin/automark)
if [[ -f lib/loader ]]; then
    chmod +x lib/loader
    program=(lib/loader --library-path "$PWD/lib" bin/automark)
fi
"${program[@]}" --version
"${program[@]}" validate "$(<rubric-path)" >/dev/null

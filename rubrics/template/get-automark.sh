#!/bin/sh
# Makes sure that the program is beside this script, as `automark`. It takes the first of: a binary
# committed there, the one on the PATH, and a download from $AUTOMARK_URL.
set -eu
program=$(dirname "$0")/automark

if [ -f "$program" ]; then
    chmod +x "$program"
elif installed=$(command -v automark); then
    ln -sf "$installed" "$program"
elif [ -n "${AUTOMARK_URL:-}" ]; then
    curl --fail --silent --show-error --location --output "$program.part" "$AUTOMARK_URL"
    chmod +x "$program.part"
    mv "$program.part" "$program"
else
    echo "automark is not here, so nothing was checked. The lecturer can do one of these:" >&2
    echo "  - commit the static binary (automark-VERSION-linux-$(uname -m)) as $program" >&2
    echo "  - install automark on this runner" >&2
    echo "  - set the CI variable AUTOMARK_URL to an address of that binary" >&2
    exit 2
fi

if ! "$program" --version; then
    echo "$program does not run here. It must be the static binary for Linux on $(uname -m)." >&2
    exit 2
fi

#!/usr/bin/env bash
# Usage: tests/packages.sh
# Clones the last commit by URL, runs `make dist` there, and tries each way to install in a folder
# outside the checkout. Nothing is installed on the machine but the packages that the build needs.
set -euo pipefail

project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "packages.sh: line $LINENO failed: $BASH_COMMAND" >&2' ERR
set -o errtrace

# Runs the command that the arguments give on a new course, in the current folder.
try_course() {
    "$@" init course
    "$@" validate course/rubric.yaml
    "$@" grade course/rubric.yaml course/submissions -o reports
    grep -q '<testcase' reports/junit.xml
    "$@" publish course/rubric.yaml --web site
    test -s site/index.html
} >/dev/null

# $1 is the prefix, and $2 the folder of the zsh completion in it.
try_installation() {
    local automark=$1/bin/automark
    cd "$(mktemp -d -p "$scratch")"
    try_course "$automark"
    "$automark" validate "$1/share/automark/rubrics/example.yaml" >/dev/null
    test -s "$1/share/automark/rubrics/rubric.schema.json"
    test -s "$1/share/doc/automark/docs/commands.md"
    LC_ALL=C.UTF-8 MANWIDTH=80 man --warnings -M "$1/share/man" automark >manual 2>warnings
    diff /dev/null warnings
    grep -q -- '--fail-under PERCENT' manual
    try_bash "$1/share/bash-completion/completions/automark"
    try_zsh "$1/share/zsh/$2"
}

try_bash() {
    # shellcheck disable=SC2016 # For the inner shell.
    local complete='. "$0"; COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _automark; echo "${COMPREPLY[*]}"'
    test "$(bash -c "$complete" "$1" automark gr)" = grade
    test "$(bash -c "$complete" "$1" automark grade r.yaml --fil)" = '--fill --fill-column'
    test "$(bash -c "$complete" "$1" automark check --format = js)" = json
}

# Types into a real zsh, in which `automark` only prints the line that Tab made.
try_zsh() {
    printf '%s\n' "fpath=('$1' \$fpath); autoload compinit; compinit -u -D" \
        'automark() { print -r -- "$*" >>typed; }' >.zshrc
    ZDOTDIR=$PWD timeout 60 zsh -f -s <<'END'
zmodload zsh/zpty
zpty shell zsh -d -i
zpty -w shell $'automark gra\t cou\trub\t --dry\t\nautomark check --form\tjs\t\nexit'
zpty -r shell >/dev/null
END
    diff - typed <<'END'
grade course/rubric.yaml --dry-run
check --format=json
END
}

in_empty_root() {
    if ((EUID == 0)); then
        chroot . /automark "$@"
    else
        unshare --map-root-user --root=. /automark "$@"
    fi
}

# A class whose names and answers need every conversion that automark makes.
write_encoded_class() {
    printf '%s\n' 'version: 1' 'alphabet: [a, b]' 'questions:' \
        '- {id: q1, type: regex, marks: 1, reference: {regex: "ab|ε"}}' >rubric.yaml
    python3 - <<'END'
import zipfile
with zipfile.ZipFile("class.zip", "w", zipfile.ZIP_DEFLATED) as archive:
    archive.writestr("Zoë/q1.txt", "ab|ε".encode("utf-16"))
    archive.writestr("李明\\q1.txt", "(a·b)?".encode("cp1252"))
    archive.writestr("Ren#e/q1.jff", '<?xml version="1.0" encoding="ISO-8859-2"?><structure>'
                     "<type>re</type><expression>ab+!</expression></structure>")
with open("class.zip", "r+b") as file:
    data = file.read().replace(b"Ren#e", "Renée".encode("cp437"))
    file.seek(0)
    file.write(data)
END
}

try_static() {
    cd "$(mktemp -d -p "$scratch")"
    cp "$1" automark
    local run=in_empty_root
    if ! in_empty_root --version >/dev/null; then
        echo "No empty root could be entered, so the static binary is tried outside one."
        run=./automark
    fi
    file automark | grep -q 'statically linked.*, stripped'
    try_course "$run"
    write_encoded_class
    "$run" grade rubric.yaml class.zip -o encoded --fail-under 100 >/dev/null
    test "$(grep -c -e Zoë -e 李明 -e Renée encoded/*.csv -h | head -1)" = 3
}

"$project/marker/packaging/install-packages" build dist ci
git clone --quiet "file://$project" "$scratch/clone"
CCACHE_BASEDIR=$scratch/clone make -C "$scratch/clone" dist
mv "$scratch/clone/dist" "$scratch"
cmake --install "$scratch/clone/build-dist" --prefix "$scratch/prefix" >/dev/null

echo "The source archive is the clone, which has just been built"
mkdir "$scratch/source"
tar -xf "$scratch"/dist/automark-*.tar.gz -C "$scratch/source" --strip-components=1
diff -r -x .git -x build-dist "$scratch/clone" "$scratch/source"
rm -rf "$scratch/clone" "$scratch/source"

echo "cmake --install"
try_installation "$scratch/prefix" vendor-completions

echo "The .deb"
dpkg-deb --extract "$scratch"/dist/*.deb "$scratch/root"
dpkg-deb --field "$scratch"/dist/*.deb Depends | grep -q libarchive
try_installation "$scratch/root/usr" vendor-completions
"$scratch/root/usr/bin/automark" publish course/rubric.yaml --gradescope autograder.zip >/dev/null

echo "The static binary"
try_static "$scratch"/dist/automark-*-linux-*

#!/usr/bin/env bats
# A misspelt word in the book's worksheets or slips must stop the build.
load ../helpers

# Makes the tables from the book with $NEW for $OLD, and compiles them.
builds() {
    local file files=()
    for file in $(<"$TOP_BUILDDIR/generated/book-files") doc/tutor/questions.tex; do
        [[ $file == *.nw || $file == */questions.tex ]] && files+=("$TOP_SRCDIR/$file")
    done
    awk 'i = index($0, ENVIRON["OLD"]) { $0 = substr($0, 1, i - 1) ENVIRON["NEW"] substr($0, i + length(ENVIRON["OLD"])) } 1' \
        "${files[@]}" >book.nw
    [ "$OLD" = "$NEW" ] || grep -qF -- "$NEW" book.nw || return 3
    awk -f "$TOP_SRCDIR/build-aux/worksheets.awk" book.nw >worksheets.inc || return 1
    # shellcheck disable=SC2086 # the compiler comes with its flags
    $TEST_CC -fsyntax-only -iquote . -iquote "$TOP_BUILDDIR/doc" -iquote "$TOP_SRCDIR/doc" \
        -iquote "$TOP_SRCDIR/src" "$TOP_SRCDIR/src/sheet/book_tables.c"
}

# stops OLD NEW WORD: the error names the word.
stops() {
    OLD=$1 NEW=$2 run -1 builds
    contains "$output" "$3"
}

@test "a misspelt fact, model, solver, kind, slip key or line fails to build" {
    OLD='{lossy}' NEW='{lossy}' builds
    stops '\forcase{lossy}' '\forcase{lossey}' lossey
    stops '\forcase{pure rk}' '\forcase{pure rq}' rq
    stops '{boil}' '{boils}' SOLVER_BOILS
    stops '{molar-mass}' '{mole-mass}' VALUE_MOLE_MASS
    stops '{same-root}' '{same-roots}' SLIP_SAME_ROOTS
    stops '\family{unit}' '\family{units}' SLIP_UNITS
    stops '\where{volume}' '\where{volumes}' VALUE_VOLUMES
    stops '{no-root}{alpha}' '{no-root}{alhpa}' alhpa
    stops '\alias{Psat}' '\alias{Past}' Past
}

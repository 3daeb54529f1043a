#!/usr/bin/env bats
# The woven book, and the manual's examples.
load ../helpers

woven() {
    needs pdftotext
    [ -f "$TOP_BUILDDIR/weave/book.log" ] || skip "the book has not been woven here"
}

# Makes book.txt. The PDF is read once for all the tests.
woven_text() {
    local kept=$BATS_FILE_TMPDIR/book.txt
    woven
    [ -f "$kept" ] || pdftotext -layout "$TOP_BUILDDIR/eoslab.pdf" "$kept"
    cp "$kept" .
}

@test "the book has the thirty equations, and no overfull line or broken reference" {
    woven_text
    for number in $(seq 30); do
        grep -qE "\(5-$number\)\$" book.txt
    done
    run -1 grep -E 'Overfull|undefined|multiply|Missing character|pdfTeX warning' "$TOP_BUILDDIR/weave/book.log"
    run -1 grep -F '??' book.txt
}

@test "two minus signs stay two" {
    woven_text
    grep -qF 'k-- > 0' book.txt
    grep -qF -- '--fluid propane' book.txt
}

@test "each chapter of Parts A to C has all the parts of a lesson" {
    cd "$TOP_SRCDIR"
    # shellcheck disable=SC2016,SC2046 # a program of awk's, and a list of files
    run -0 awk '
        function finish(k) {
            for (k = 1; k <= count && chapter; k++)
                if (!index(text, needs[k])) print chapter, "lacks", needs[k]
        }
        BEGIN { count = split("? bookfigure{ begin{example} begin{summary} answer{ lab{", needs, " ") }
        /^\\chapter/ { finish(); chapter = $0; text = ""; chapters++ }
        { text = text $0 }
        END { finish(); print chapters }
    ' $(grep -oE 'doc/(pure|mixtures|work)/[a-z-]+\.nw' doc/local.mk)
    [ "$output" -ge 16 ]
}

@test "every printed chunk has a name of its own, and words before it" {
    # shellcheck disable=SC2016 # a program of awk's
    run -0 awk '
        FNR == 1 { hidden = 0; words = 1 }
        /^\\interface$/ { hidden = 1 }
        hidden { next }
        /^<<.*>>=$/ {
            if (!words || /functions>>/) print FILENAME, $0
            code = ++chunks; words = 0
        }
        /^@( |$)/ { code = 0; next }
        !code && NF && !/^\\(begin|end)\{(program|extra)\}/ { words = 1 }
        END { print chunks }
    ' "$TOP_SRCDIR"/doc/*/*.nw
    [ "$output" -gt 200 ]
}

@test "the program numbers equations as the book does" {
    woven
    sed -n 's/^{"\([^"]*\)", "\([^"]*\)", &sections.*/\1 \2/p' "$TOP_BUILDDIR/generated/equations.inc" >numbers.txt
    [ "$(wc -l <numbers.txt)" -gt 100 ]
    sed -n 's/^\\newlabel{\([^}]*\)}{{{\([^}]*\)}}.*/\1 \2/p' "$TOP_BUILDDIR/weave/book.aux" >printed.txt
    run -1 grep -vxFf printed.txt numbers.txt
}

@test "no page but the first and the last is half empty" {
    woven
    pdftotext -bbox "$TOP_BUILDDIR/eoslab.pdf" - | awk -F'"' '
        /<page/ { if (page > 1 && lowest < 560) short = short " " page; page++; lowest = 0 }
        /<word/ && $8 < 770 && $8 > lowest { lowest = $8 }
        END { if (short || page < 50) { print "short pages:" short; exit 1 } }'
}

@test "the book's numbers follow the instructor's case" {
    data=$TOP_SRCDIR/data/co2-decane.csv
    "$TOP_BUILDDIR/book-values" . "$data" propane 300 5 FIGURES=no
    grep -qF '\computed{val}{fluid}{propane}' values.tex
    Psat=$(eoslab sat --fluid propane -T 300 | awk '$1 == "Psat" { print $3 }')
    grep -qF "\\computed{val}{sat.Psat}{\\ensuremath{$Psat}}" values.tex
    "$TOP_BUILDDIR/book-values" . "$data" methane 300 100 FIGURES=no
    grep -qF 'supercritical fluid' values.tex
}

@test "the book draws one loop on plain axes and one on weighted, whatever the fluid" {
    woven
    for fluid in helium n-dodecane; do
        mkdir $fluid
        "$TOP_BUILDDIR/book-values" $fluid "$TOP_SRCDIR/data/co2-decane.csv" $fluid "" ""
    done
    for folder in helium n-dodecane "$TOP_BUILDDIR/weave"; do
        pdftotext "$folder/areas.pdf" - | grep -qxF 'V / (L/mol)'
        pdftotext "$folder/weighted.pdf" - | grep -qxF 'ln(V / (L/mol))'
    done
}

@test "the manual's C program compiles and runs" {
    sed -n '/^#include/,/^}/p' "$TOP_SRCDIR/doc/manual/library.md" >boil.c
    mkdir eoslab
    cp "$TOP_SRCDIR"/doc/*.h eoslab 2>/dev/null || cp "$TOP_BUILDDIR"/doc/*.h eoslab
    # shellcheck disable=SC2086 # a command with its flags
    $TEST_CC -I. boil.c "$TOP_BUILDDIR/.libs/libeoslab.a" -lm -o boil
    [ "$(./boil)" = "11.7488 bar" ]
}

@test "the manual's example lab verifies" {
    mkdir example
    # shellcheck disable=SC2016 # the backticks are Markdown's
    sed -n '/^eoslab-lab = 1/,/^```/p' "$TOP_SRCDIR/doc/manual/labs.md" | sed '$d' >example/lab.txt
    says "variants solved" lab verify ./example
}

@test "no file of the program names a model, except to choose the default" {
    names=$(eoslab compare --json | jq -r '[.models[].eos] | unique | join("|")')
    [[ $names == *tcc* ]]
    # The book's examples are of particular models.
    run -0 grep -rlE --include='*.[ch]' --include='*.bash' --exclude-dir=weave "eos_($names)\b|\"($names)\"" "$TOP_SRCDIR/src"
    [[ $output == "$TOP_SRCDIR/src/problem/parse.c" ]]
}

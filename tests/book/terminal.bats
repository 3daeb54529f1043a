#!/usr/bin/env bats
# The book in the terminal.
load ../helpers

# Every chapter and appendix, by the name that the contents give it.
chapters() {
    COLUMNS=80 eoslab book | awk '/^  [^ ]/ { print $1 }'
}

# converts LATEX: book-text on a book of one chapter, which holds that.
converts() {
    printf '\\input{chapters}\n' >frame.tex
    printf '%s\n' '\part{P}' '\chapter{C}\label{ch:c}' "$@" >one.nw
    "$TOP_BUILDDIR/book-text" out faults "$TOP_SRCDIR/src/weave/text/macros.tex" \
        "$TOP_BUILDDIR/generated/values.tex" frame.tex one.nw
}

@test "the terminal book understands all of the book's LaTeX" {
    cat "$TOP_BUILDDIR/generated/book-text.faults"
    [ ! -s "$TOP_BUILDDIR/generated/book-text.faults" ]
}

@test "what it does not understand is listed with its line" {
    # shellcheck disable=SC2016 # the dollars are LaTeX's
    converts 'Fine: $\alpha^2$, \ref{ch:c}, \val{fluid}.' '\marginpar{x}' '$\oint x$' \
        '\ref{nowhere}' '\val{nothing}' '\begin{verse}' '\end{verse}' '$(a$'
    [ "$(cut -d: -f2 faults | xargs)" = "4 5 6 7 8 10" ]
    grep -F 'one.nw:4: \marginpar is not known' faults
}

@test "every chapter fits 80 and 60 columns, in UTF-8 and in ASCII, with no LaTeX left" {
    [ "$(chapters | wc -l)" -gt 25 ]
    for columns in 80 60; do
        for locale in C.UTF-8 C; do
            for chapter in $(chapters); do
                COLUMNS=$columns LC_ALL=$locale eoslab book "$chapter"
            done >$locale.txt
            [ "$(wc -L <$locale.txt)" -lt $columns ]
            run -1 grep -nE '\\[a-zA-Z]|[$]|\[\[|[[:cntrl:]]' $locale.txt
        done
        run -1 env LC_ALL=C grep -n '[^ -~]' C.txt
        # A sign with no ASCII twin would have become a question mark.
        [ "$(tr -cd '?' <C.txt | wc -c)" -eq "$(tr -cd '?' <C.UTF-8.txt | wc -c)" ]
    done
}

@test "every section and equation that the program cites is found under its number" {
    sed -n 's/^{"[^"]*", "\([A-Z][0-9.]*\)", ".*/\1/p' "$TOP_BUILDDIR/generated/equations.inc" >sections
    sed -n 's/^{"[^"]*", "\([^"]*\)", &sections.*/\1/p' "$TOP_BUILDDIR/generated/equations.inc" >equations
    [ "$(wc -l <sections)" -gt 100 ]
    [ "$(wc -l <equations)" -gt 100 ]
    eoslab book | awk '$1 ~ /^[A-Z][0-9]/ { print $1 }' | diff - sections
    for chapter in $(chapters); do
        eoslab book "$chapter"
    done | sed -n 's/.*[^ ]   *(\([^ ]*\))$/\1/p' >shown
    run -1 grep -vxFf shown equations
}

@test "an equation opens its section, with the numbers that the program computes" {
    m=$(eoslab steps | sed -n 's/.* = \(0\.88[0-9]*\).*/\1/p' | head -1)
    for key in 5-11 "(5-11)" "equation 5-11" "eq. 5–11" 5.11; do
        says "m_i = 0.480 + 1.574 ω_i − 0.176 ω_i² (5-11)" book "$key"
    done
    contains "$output" "Soave"
    contains "$output" "= $m"
    [[ $output != *"double eos_soave_m"* ]]
    says "double eos_soave_m(double omega)" book 5-11 --all
    LC_ALL=C says "1.574 omega_i - 0.176 omega_i^2" book 5-11
}

@test "a number is the section's unless it says otherwise" {
    [[ $(eoslab book a2.1) == "A2.1  "* ]]
    [[ $(eoslab book eq A2.1 | head -5) == *"(A2.1)"* ]]
    says "Figure A2.1." book figure A2.1
}

@test "mathematics keeps its meaning on one line" {
    # shellcheck disable=SC2016 # the dollars are LaTeX's
    converts "\$f''\$" '$\frac{\ln x}{y}$' '$Z^{(1-T)^{2/7}}$' '$P_{real}$' '$x_{i+1}^{\pi}$' \
        '$\sqrt{a}(b+c)$' '$\frac{a+b}{cd}$' '$2\times10^{-5}$'
    [ ! -s faults ]
    sed 's/\\006/ /g' out >plain
    for ascii in "f''" '(ln x)/y' 'Z^((1 - T)^(2/7))' P_real 'x_(i + 1)^pi' \
        'sqrt(a) (b + c)' '(a + b)/(cd)' 2e-5; do
        grep -qF "\\002$ascii\\003" plain
    done
}

@test "each command that stands for a figure draws one" {
    needs gnuplot
    for chapter in $(chapters); do
        eoslab book "$chapter"
    done | sed -e :a -e '/\\$/ { N; s/\\\n *//; ba' -e '}' | sed -n 's/^ *eoslab \(plot .*\)/\1/p' >commands
    [ "$(wc -l <commands)" -ge 10 ]
    while read -ra words; do
        eoslab "${words[@]}" --csv >points.csv
        [ "$(wc -l <points.csv)" -gt 10 ]
    done <commands
}

@test "words are looked for, and what the book lacks is refused" {
    says "is a subject of" book rachford
    says "is mentioned in" book eos_soave_m
    refuses 2 'no section or equation "5-31"' book 5-31
    refuses 2 'no equation "A1.99"' book "(A1.99)"
    refuses 2 "nothing in the book" book $'zebra\e[31m'
    noted 'zebra?[31m'
}

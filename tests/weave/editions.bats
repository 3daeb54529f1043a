#!/usr/bin/env bats
# The instructor's editions. These tests run no TeX unless EOSLAB_EDITIONS is
# set; then every edition is woven on both papers, which takes minutes.
# shellcheck disable=SC2016 # the dollars are LaTeX's
load ../helpers

# copy EDITION [NOTES]: the edition's sources, in a folder of that name.
copy() {
    local files
    read -ra files <"$TOP_BUILDDIR/generated/book-files"
    mkdir -p "$1"
    "$TOP_BUILDDIR/book-edition" "$1" "$1" "${PAPER:-a4}" "${2:-}" "${files[@]/#/$TOP_SRCDIR/}"
}

# printed EDITION: its sources without what follows \interface.
printed() {
    awk 'FNR == 1 { hidden = 0 } /^\\interface$/ { hidden = 1 } !hidden' "$1"/*.nw "$1"/*.tex
}

# arguments COMMAND: the first argument of each \COMMAND on standard input.
arguments() {
    grep -oE "\\\\$1\\{[^}]*" | sed 's/.*{//' | sort -u
}

labels() {
    arguments '(label|begin\{eq\})' <"$1"
    arguments bookfigure <"$1" | sed 's/^/fig:/'
    arguments booktable <"$1" | sed 's/^/tab:/'
}

# refuses_notes PART LINE...
refuses_notes() {
    printf '%s\n' "${@:2}" >notes.txt
    run -2 --separate-stderr copy full notes.txt
    noted "$1"
}

@test "no edition refers to a label, page, work or chunk that it lacks" {
    for edition in full plain srk; do
        copy $edition
        printed $edition >all
        labels all >here
        arguments leftout <all | cat - here >known
        [ -z "$(sort known | uniq -d)" ]
        arguments '(eq)?ref' <all >wanted
        [ "$(wc -l <wanted)" -gt 20 ]
        run -1 grep -vxFf known wanted
        run -1 grep -vxFf here <(arguments pageref <all)
        run -1 grep -vxFf <(arguments 'bibitem\[[^]]*\]' <all) <(arguments cite <all)
        run -1 grep -vxFf <(sed -n 's/^<<\(.*\)>>=$/\1/p' all) <(sed -n 's/^ *<<\(.*\)>>$/\1/p' all)
        diff <(grep -oE '\\begin\{[a-z]*' all | cut -c8- | sort) <(grep -oE '\\end\{[a-z]*' all | cut -c6- | sort)
    done
    run -1 grep leftout full/choices.tex
}

@test "the handout has the thirty equations and saturation with their code, and no other model" {
    copy srk
    printed srk >all
    for number in $(seq 30); do
        grep -qF "\\begin{eq}{5-$number}" all
    done
    grep -qF '\label{ch:saturation}' all
    for function in $(sed -n 's/^\\begin{eq}{5-[0-9]*}{\(..*\)}$/\1/p' all) eos_match_potentials; do
        grep -qE "^[a-z].* $function\\(" all
    done
    run -1 grep -F '\begin{eq}{pr}' all
}

@test "the plain edition has the derivations of every model, and no code" {
    copy plain
    printed plain >all
    for label in $(seq -f 5-%g 30) pr tcc rachford; do
        grep -qF "\\begin{eq}{$label}" all
    done
    run -1 grep -nE '^<<.*>>=|\[\[' all
}

@test "a reference to what is left out has the number that the program gives" {
    copy srk
    number=$(sed -n 's/^{"pr", "\([^"]*\)", &sections.*/\1/p' "$TOP_BUILDDIR/generated/equations.inc")
    grep -qxF "\\leftout{pr}{$number}" srk/choices.tex
}

@test "a note follows the equation or heading that it is on, and stays text" {
    printf '%s\r\n' '# ours' '5-11: 50% & #1 \input{x}, $5 or $6' '  and more' '' '  $\alpha_i^2$' \
        'a2 = chapter' '(A2.1): equation' 'A2.1: section' >notes.txt
    run -0 copy full notes.txt
    [ -z "$output" ]
    printed full >all
    grep -A8 -F '\begin{eq}{5-11}' all | grep -A1 -m1 -F '\end{eq}' | grep -qxF '\fetch{note}{0}'
    sed 's/{}//g' full/choices.tex >choices
    contains "$(<choices)" '{equation 5-11}{50\% \& \#1 \textbackslashinput\{x\}, \$5 or \$6 and more\par \notemaths{\alpha_i^2}}'
    for place in 'chapter A2}{chapter' 'equation A2.1}{equation' 'section A2.1}{section'; do
        grep -qF "$place" choices
    done
    [ "$(grep -c 'fetch{note}' all)" -eq 4 ]
}

@test "mathematics that LaTeX might refuse or obey is set as text, with a warning" {
    for maths in '\input{x}' 'a^b^c' "a'^b'" '^^5c' 'a&b' 'a%' '{a' 'a}' '\left(a' '\frac{a}' \
        '\text{\def}' 'x_\ln' '{{{{{{{{{{{a}}}}}}}}}}}' 'a\\b' '#1'; do
        printf '\n5-1: $%s$\n' "$maths" >notes.txt
        run -0 copy full notes.txt
        contains "$output" "notes.txt:2: "
        run -1 grep notemaths full/choices.tex
    done
}

@test "a wrong key is an error with its line; one that the edition lacks, a warning" {
    refuses_notes 'notes.txt:3: the book has no section or equation "5-31"' '5-1: fine' '' '5-31: no'
    refuses_notes 'notes.txt:2: a note starts with a number' '5-1: fine' 'not indented'
    refuses_notes 'notes.txt:1: the note on 5-1 has no words' '5-1:' '5-2: x'
    refuses_notes 'notes.txt:1: A2.1 is a figure' 'figure A2.1: x'
    run -2 --separate-stderr copy full missing.txt
    noted missing.txt
    echo 'D1: other models' >notes.txt
    run -0 copy srk notes.txt
    contains "$output" "notes.txt:1: the srk edition has no chapter D1"
}

@test "an unknown edition, paper or choice is refused with the choices" {
    run -2 --separate-stderr copy short
    noted "choose srk, plain or full"
    PAPER=a5 run -2 --separate-stderr copy full
    noted "choose a4 or letter"
    run -2 --separate-stderr "$TOP_SRCDIR/bootstrap" pdf EDITON=srk
    noted '"EDITON=srk" is not a choice'
    PAPER=Letter copy full
    grep -q letterpaper full/book.tex
}

@test "the book is worked for a fluid of the instructor's own, whose name stays text" {
    printf 'name,Tc,Pc,omega\nR&D_50%%#1,400,40,0.2\n' >fluids.csv
    "$TOP_BUILDDIR/book-values" . "$TOP_SRCDIR/data/co2-decane.csv" 'R&D_50%#1' 300 5 FLUIDS=fluids.csv FIGURES=no
    grep -qF '\computed{val}{fluid}{R\&D\_50\%\#1}' values.tex
    run -1 grep -F 'R&D' values.tex
    Psat=$(eoslab sat --Tc 400 --Pc 40 --omega 0.2 -T 300 | awk '$1 == "Psat" { print $3 }')
    grep -qF "\\computed{val}{sat.Psat}{\\ensuremath{$Psat}}" values.tex
}

@test "LaTeX numbers everything as the editions and the terminal book do" {
    [ -f "$TOP_BUILDDIR/weave/book.aux" ] || skip "the book has not been woven here"
    grep -qF '\edition{full}' "$TOP_BUILDDIR/weave/choices.tex" || skip "another edition was woven"
    copy srk
    sed -n 's/^\\leftout{\([^}]*\)}{\([A-Z5][^}]*\)}/\1 \2/p' srk/choices.tex | sort >ours
    sed -n 's/^\\newlabel{\([^}]*\)}{{*\([^}]*\)}.*/\1 \2/p' "$TOP_BUILDDIR/weave/book.aux" | sort >latex
    [ "$(wc -l <ours)" -gt 100 ]
    run -1 grep -vxFf latex ours
}

@test "every edition weaves on both papers, with no overfull line or dangling reference" {
    [ -n "${EOSLAB_EDITIONS:-}" ] || skip "set EOSLAB_EDITIONS=1 to weave them"
    printf '%s\n' '5-11: 50% & $\frac{a}{b}$' "A2.1: $(printf 'x%.0s' $(seq 300))" >notes.txt
    for edition in srk plain full; do
        for paper in letter a4; do
            make -s -C "$TOP_BUILDDIR" pdf EDITION=$edition PAPER=$paper NOTES="$PWD/notes.txt"
            run -1 grep -E 'Overfull|undefined|multiply|Missing character|pdfTeX warning' "$TOP_BUILDDIR/weave/book.log"
            pdftotext "$TOP_BUILDDIR/eoslab.pdf" book.txt
            run -1 grep -E '\?\?|never defined' book.txt
            grep -q 'note on equation 5-11. 50% &' book.txt
            # Code can leave the text without TeX calling it overfull.
            pdftotext -bbox "$TOP_BUILDDIR/eoslab.pdf" - |
                awk -F'"' '/<page/ { edge = $2 / 2 + 215 } /<word/ && $6 > edge { print; bad = 1 } END { exit bad }'
            pdfinfo "$TOP_BUILDDIR/eoslab.pdf" >info
            grep -qi "^Page size.*($paper)" info
            [[ $edition != srk || $(awk '$1 == "Pages:" { print $2 }' info) -le 36 ]]
        done
    done
    make -s -C "$TOP_BUILDDIR" pdf
}

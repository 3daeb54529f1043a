#!/usr/bin/env bats
# Handouts and keys, as PDFs.
load ../helpers

needs_tools() {
    needs pdflatex
    needs pdftotext
}

pages_of() {
    pdfinfo "$1" | awk '$1 == "Pages:" { print $2 }'
}

@test "handouts and keys carry any name as text, and the keys are apart" {
    needs_tools
    # shellcheck disable=SC2016 # the dollar signs are the point
    printf '%s\n' 'Student ID;Name' '../a_b%;=Zoë "Łuk" & \input{x} $5_%#' 's2;Nguyễn Thị 李' >roster.csv
    eoslab lab handouts roster.csv -o out/
    [ "$(cd out && echo *)" = "___a_b_-handout.pdf all-handouts.pdf s2-handout.pdf" ]
    [ "$(cd out-keys && echo *)" = "___a_b_-key.pdf all-keys.pdf s2-key.pdf" ]
    # shellcheck disable=SC2016 # likewise
    contains "$(pdftotext out/___a_b_-handout.pdf -)" '=Zoë "Łuk" & \input{x} $5_%# (../a_b%)'
    alpha=$(eoslab lab key 1 --id s2 | awk '$1 == "alpha" { print $3 }')
    contains "$(pdftotext out-keys/s2-key.pdf -)" "alpha = $alpha"
    pdftotext out/s2-handout.pdf handout.txt
    run -1 grep -F -e "$alpha" -e a_b handout.txt
}

@test "the command on a handout gives that student's numbers, and one file prints the class" {
    needs_tools
    printf '%s\n' 'id,name' "s1,Pat O'Neil" 's2,B' 's3,C' >roster.csv
    eoslab lab handouts roster.csv 1 --course 'CHE 201' --paper letter -o out
    pdftotext -layout out/s1-handout.pdf handout.txt
    contains "$(cat handout.txt)" "To hand in"
    eval "$(grep 'eoslab lab start' handout.txt)" >started.txt
    grep -q "^name = Pat O'Neil$" work.txt
    T=$(sed -n 's/^variant = .* T = \([0-9.]*\) K.*course che 201$/\1/p' work.txt)
    contains "$(cat handout.txt)" "What is a at $T K?"
    run -0 --separate-stderr pdfinfo out/s1-handout.pdf
    contains "$output" "612 x 792"
    noted_nothing
    # Each has a sheet to themselves, with a blank back.
    [ "$(pages_of out/s3-handout.pdf)" -eq 1 ]
    [ "$(pages_of out/all-handouts.pdf)" -eq 6 ]
    contains "$(pdftotext -f 5 -l 5 out/all-handouts.pdf -)" "C (s3)"
    refuses 2 "a4 or letter" lab handouts roster.csv 1 --paper legal
}

# Toluene at 500 K has Tr = 0.84317, m = 0.88179 and α = 1.1494.
@test "a key shows its working, symbols are mathematics, and a lab's text is only text" {
    needs_tools
    mkdir mine
    # shellcheck disable=SC2016 # likewise
    printf '%s\n' 'eoslab-lab = 1' 'title = Mine' '[variant]' 'T = 500' '[question q]' 'quantity = alpha' \
        'ask = With a_c and Tc, a $5 \relax x_y^z `#%` costs?' | sed '2a aims = To test.' >mine/lab.txt
    printf 'id,name\ns1,A\ns2,B\n' >roster.csv
    warns "2 of the 2 students share their numbers" lab handouts roster.csv ./mine -o out
    handout=$(pdftotext out/s1-handout.pdf -)
    contains "$handout" "eoslab lab start ./mine --id s1"
    # shellcheck disable=SC2016 # likewise
    contains "$handout" 'a $5 \relax'
    [[ $handout != *a_c* ]]
    contains "$(pdffonts out/s1-handout.pdf)" "LMMathItalic"
    key=$(pdftotext -raw out-keys/s1-key.pdf - | tr -d ' \n')
    contains "$key" "=0.84317"
    contains "$key" "1.574×0.263"
    contains "$key" "=1.1494(5-10)"
}

#!/usr/bin/env bats
# check --working, as a student or a script sees it.
load ../helpers
declare stderr

pages=$TOP_SRCDIR/tests/working/pages
problem=(--Tc 593 --Pc 41 --omega 0.263 -T 500 -P 10)

@test "a fault is shown beside the right formula, and the exit code is 1" {
    sed 's/sqrt(Tr)/Tr/' "$pages/srk_bar.m" >mine.m
    exits 1 check --working mine.m "${problem[@]}"
    contains "$output" 'Line 9: alpha Yours: alpha = (1 + m*(1 - Tr))^2 Right: α = '
    exits 1 check --working - "${problem[@]}" --json <mine.m
    contains "$output" '"correct": false, "verdict": "wrong", "faults": [{"line": 9, "quantity": "alpha", "mistake": "'
    exits 1 check --working mine.m "${problem[@]}" --csv
    [[ ${lines[2]} == 9,wrong,alpha,* ]]
}

@test "a page that is not wholly marked is not right, but the exit code is 0" {
    printf 'Tr = 0.8432\nzeta = 7.777\n' >notes.txt
    says 'could not mark the whole page' check --working notes.txt "${problem[@]}"
    contains "$output" 'Not marked: line 2.'
    says '"correct": false, "verdict": "unmarked", "faults": [], "unread": [2]' \
        check --working notes.txt "${problem[@]}" --json
}

@test "a script is never run, and its text cannot command the terminal" {
    printf 'import os\nos.system("touch ran")\nTc = 593\nT = 500\nTr = T/Tc/Tc + len("\033[2J")*0\n' >mine.py
    eoslab check --working mine.py "${problem[@]}" >out || true
    [ ! -e ran ]
    printf 'Tr = 0.9 (\033[2J) = 0.95\n' >notes.txt
    exits 1 check --working notes.txt "${problem[@]}"
    [[ $output != *$'\033'* ]]
}

@test "bad input is refused" {
    exits 2 check --working "$pages/notes.txt" Z 0.8
    exits 2 check --working "$pages/notes.txt" --means x=nothing
    seq 3000 >long.txt
    exits 2 check --working long.txt
    contains "$stderr" 'a page may have 2000 lines'
}

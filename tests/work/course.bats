#!/usr/bin/env bats
# Marks that mean something: course codes, tries, hints and predictions.
load ../helpers

# key LAB QUESTION [OPTION...]: the answer as a student would type it.
key() {
    eoslab lab key "$1" "${@:3}" | sed -n "s/^  $2 = //p" | sed 's/^\([a-h]\)) .*/\1/'
}

# other LETTER: a choice that is not that one.
other() {
    if [ "$1" = a ]; then echo b; else echo a; fi
}

limited_lab() {
    mkdir -p mine
    printf '%s\n' 'eoslab-lab = 1' 'title = Mine' 'aims = To test.' 'attempts = 2' '[variant]' \
        'fluid = toluene' 'T = 500' '[question Tr]' 'ask = Tr?' 'quantity = Tr' 'points = 2.5' \
        '[question alpha]' 'ask = α?' 'quantity = alpha' >mine/lab.txt
}

# The file is what the first release printed.
@test "with no course the right options and their letters are the released ones" {
    for id in s1234567 a b c; do
        eoslab lab key {1..10} --id $id | grep -E '^  [a-zA-Z_]+ = [a-h]\) '
    done | diff - "$TOP_SRCDIR/tests/data/letters-1.txt"
}

@test "a course's variants and letters are the same for ever, however its code is spelt" {
    for course in CHE201 " che201 "; do
        for id in s1 s2; do
            eoslab lab key --course "$course" --id $id | grep -oE '.*, course .*|^  [a-zA-Z_]+ = [a-h]\)'
        done | diff - "$TOP_SRCDIR/tests/data/course-variants-1.txt"
    done
    [ "$(key 1 a --id s1 --course A)" != "$(key 1 a --id s1 --course B)" ]
}

@test "under a course every letter is right for someone, and each reason stays with its option" {
    [ "$(for id in $(seq 24); do key 2 middle --id "$id" --course C; done | sort -u | xargs)" = "a b c d" ]
    eoslab lab start 2 --id 3 --course C >start.txt
    letter=$(sed -n 's/^\(.\)) Its volume is less than b.*/\1/p' start.txt)
    run -1 eoslab lab answer 2 middle "$letter"
    contains "$output" "It lies above the liquid root"
    grep -q '^course = C$' work.txt
    refuses 2 'has answers for the course "C"' lab start 2 --course D
}

@test "under a course a choice has one try, by command, by hand or after a reset" {
    eoslab lab start 1 --id s1 --course C >/dev/null
    cp work.txt fresh.txt
    right=$(key 1 warmer)
    says "Right" lab answer 1 warmer "$right"
    says "1 of 7 right" lab mark 1

    cp fresh.txt work.txt
    run -1 eoslab lab answer 1 warmer "$(other "$right")"
    eoslab lab reset 1
    says "too late for the mark" lab answer 1 warmer "$right"
    says "0 of 7 right" lab mark 1

    sed "s/^warmer =.*/warmer = $(other "$right")/" fresh.txt >work.txt
    says "No more tries count" lab mark 1
    sed -i "s/^warmer =.*/warmer = $right/" work.txt
    says "0 of 7 right" lab mark 1
}

@test "with no course a second try still earns the mark" {
    run -1 eoslab lab answer 1 warmer b
    eoslab lab answer 1 warmer a
    says "1 of 7 right" lab mark 1
}

@test "a lab sets attempts and points; a repeat or a misprint is no try" {
    limited_lab
    for typed in 0.5 0.50 1/2; do
        run -1 eoslab lab answer ./mine Tr $typed
        contains "$output" "Tries left: 1."
    done
    refuses 2 "not understood" lab answer ./mine Tr oops
    eoslab lab answer ./mine Tr 500/593
    run -1 eoslab lab answer ./mine alpha 2
    run -1 eoslab lab answer ./mine alpha 3
    eoslab lab answer ./mine alpha 1.1494
    says "1 of 2 right, 2.5 of 3.5 points" lab mark ./mine
}

@test "a try that followed from a slip still counts once the slip is mended" {
    limited_lab
    sed -i 's/attempts = 2/attempts = 1/' mine/lab.txt
    run -1 eoslab lab answer ./mine Tr 0.81
    says "follows" lab answer ./mine alpha "(1 + 0.88179*(1 - 0.9))^2"
    eoslab lab answer ./mine Tr 500/593
    eoslab lab answer ./mine alpha 1.1494
    says "1 of 2 right, 1 of 3.5 points" lab mark ./mine
}

@test "a prediction is final" {
    eoslab lab answer 1 guess a
    refuses 2 "you predicted a, and a prediction is final" lab answer 1 guess c
    sed -i 's/^guess = a/guess = c/' work.txt
    says "You predicted a, and a prediction is final" lab mark 1
}

@test "hints are counted once each, and give no other answer away" {
    says "once you have question 5 right" lab hint 1 a --hint 3
    [[ $output != *1.1494* ]]
    eoslab lab hint 1 a --hint 2
    [ "$(grep hints work.txt)" = "a hints = 3" ]
    eoslab lab answer 1 alpha 1.1494
    eoslab lab answer 1 ac 25.346
    says "25.346 × 1.1494" lab hint 1 a --hint 3
    says "The spinodals" lab hint 6 window --hint 9
}

@test "a hint taken before the ID was given does not bar it" {
    says "Hint 1 of" lab hint 1 m
    says "Lab 1" lab start 1 --id s1
    grep -qx "id = s1" work.txt
}

@test "lab 5 does not print Antoine's pressure, and in a course goes on from the student's own" {
    for course in "" C; do
        rm -f work.txt
        eoslab lab start 5 --course "$course" >start.txt
        P=$(key 5 antoine | cut -d' ' -f1)
        run -1 grep -F "${P:0:5}" start.txt
        read -r fluid T < <(sed -n 's/^variant = SRK, \(.*\), T = \(.*\) K, P.*/\1 \2/p' work.txt)
        own=$(jq -n "0.95 * $P")
        run -1 eoslab lab answer 5 antoine "$own"
        Z=$(eoslab state --fluid "$fluid" -T "$T" -P "$own" --json | jq '.phases[0].Z')
        run eoslab lab answer 5 Z_liquid "$Z"
        contains "$output" "$([ "$course" ] && echo "follows from your own" || echo "Not right")"
        says "Right" lab answer 5 Z_liquid "$(key 5 Z_liquid)"
    done
}

#!/usr/bin/env bats
# Lab 10: chunks that are not written yet, and the traps of C.
load ../helpers

# edited FILE SED-SCRIPT: runs the lab's own file, so changed.
edited() {
    needs notangle
    sed "$2" "$TOP_SRCDIR/labs/10-literate/$1.nw" >exercise.nw
    run eoslab lab run 10
}

# trapped SED-SCRIPT WORDS: the solution, so changed, is told WORDS at that line.
trapped() {
    edited solution "$1"
    line=$(diff "$TOP_SRCDIR/labs/10-literate/solution.nw" exercise.nw | sed 's/[^0-9].*//; q')
    [ "$status" -eq 1 ]
    contains "$output" "exercise.nw:$line: $2"
}

@test "an untouched template is not written yet, and is blamed for nothing" {
    edited exercise ''
    [ "$status" -eq 1 ]
    [ "$(grep -c ': Not written yet\.$' <<<"$output")" -eq 4 ]
    [ "${#lines[@]}" -eq 4 ]
    run ! grep -E '^(slope|alpha|root|ln_phi) *= *[0-9]' work.txt
}

@test "a chunk is unwritten without its comment too, or emptied" {
    edited exercise 's|/\* YOUR CODE \*/||; /^step = 0/d'
    [ "$(grep -c 'Not written yet' <<<"$output")" -eq 4 ]
    edited exercise '/^return 0;/d'
    contains "$output" "soave_m: Not written yet"
}

@test "the marked line may be reused, but not left in the way" {
    edited exercise '0,/^return 0;/s//return 0.48 + 1.574 * omega - 0.176 * omega * omega;/
        s/^step = 0/step = A * B;\n&/'
    contains "$output" "soave_m is right soave_alpha: Not written yet"
    contains "$output" "is still there"
}

@test "traps that stop the compiler are put in plain words" {
    trapped 's/omega \* omega/omega^2/' "C has no power sign"
    trapped 's/bracket \* bracket/bracket**2/' "C has no power sign"
    trapped 's/log(Z - B)/ln(Z - B)/' "C has no ln"
    trapped 's/m \* (1/m(1/' "C needs every *"
    trapped 's/2 \* Z/2Z/' "C needs every *"
    trapped 's/- A \* B/- AB/' "two letters together"
    trapped 's/(1 - sqrt(Tr))/[1 - sqrt(Tr)]/' "C groups with"
    trapped 's/Z - 1 -/Z − 1 -/' "C knows only"
    edited exercise '48,50{/^@/d}'
    contains "$output" "prose has got into the program"
}

@test "traps that compile are named, and no slip is blamed" {
    trapped 's|sqrt(Tr)|pow(Tr, 1/2)|' "C divides whole numbers"
    [[ $output == *"Write 0.5, or 1.0 / 2."$'\n'"vapour_root is right"* ]]
    trapped 's/0\.480/0,480/' "C needs a decimal point"
    trapped 's/double bracket/int bracket/' "an int drops"
}

@test "sound C is not taken for a trap" {
    edited solution 's|sqrt(Tr)|pow(Tr,(double)1/2)|; s|3 \* Z \* Z|Z * pow(3,1) * Z * 2/2|
        s|^return Z - 1|if (Z > 0) Z = (double) Z;\nreturn missing + Z - 1|'
    contains "$output" "missing"
    [[ $output != *"In plain words"* ]]
}

#!/usr/bin/env bats
# shellcheck disable=SC2016,SC2154 # the backquotes are text, and bats sets stderr
# Work files that students have edited by hand.
load ../helpers
load ../grade/class

# edited SCRIPT TOTAL STATUS: the first release's sample, 7 of 7, after sed.
edited() {
    echo "after $1"
    mkdir -p in
    sed "$1" "$TOP_SRCDIR/tests/data/work-1.txt" >in/a.txt
    grade
    row 1 s1234567 "$2" "$3"
}

@test "a name may be spelt in any way that a person could read" {
    for script in 's/^alpha =/ALPHA =/; s/^Tr/tr/; s/^b =/B =/' 's/^alpha =/α:/; s/^ac/a_c/; s/^Tr/Tᵣ/' \
        's/^alpha =/alpha(T) ≈/' 's/^Tr =/2. Tr =/; s/^m =/Q3:/; s/^a =/6)/' 's/^Tr =/Tr/; s/^m =/m is/' \
        's/^b = .*/b (cm3\/mol) = 120.17/' 's/^b =/covolume =/' 's/^Tr = //' 's/^id =/Student ID:/; s/^variant/Variant/' \
        's/^\[lab.*/[Lab 1]/' 's/^\[lab.*/[01-parameters/' '/^eoslab-work/d' 's/^/  /' '/^#/d'; do
        edited "$script" 7 ok
    done
}

@test "an answer may be quoted, commented, worked, or on the next line" {
    for script in 's/^Tr = .*/&./; s/^m = .*/& # eq. 5-11/; s/^a = .*/&;/' "s/^warmer = a/warmer = ‘A’./" 's/³/?/; s/^a = .*/& L? bar\/mol?/' \
        's/^Tr = /Tr =\n\n/; s/^warmer = /warmer =\n/' 's/^Tr = /Tr =\nAnswer: /' 's/^Tr = /Tr = 415\/507.82\n   = /' \
        's/^Tr = /Tr = T\/Tc =\n/' 's/^Tr = /Tr = about /' 's/^Tr = /Tr =\nTr = /' 's/^warmer = a/warmer = a alone/' \
        's/^warmer = a/warmer = Option (a), as b is fixed/' 's/^# 5/[lab 01-parameters]\n&/' 's/^# 5/-----\n&/'; do
        edited "$script" 7 ok
    done
}

@test "whatever is not read is listed, and costs nothing else" {
    edited 's/^warmer.*/&\nApologies for the delay/' 7 'Apologies for the delay`, was not read'
    edited '1i Dear marker,' 7 'line 1, `Dear marker,`, was not read'
    edited 's/^Tr = .*/& (I think)/' 7 'without its words (I think)'
    edited 's/^b = .*/& from eq 5-9/' 7 'without its words from eq 5-9'
    edited 's/^Tr = .*/& (415\/507.82)/' 7 'without its words (415/507.82)'
    edited 's/^a = .*/a = 25.035 (1.188)/' 7 ok
    edited 's/^Tr = .*/Tr 0.817 =/' 6 'was not read'
    edited 's/^Tr = .*/Tr =/; $ a [lab 02-cubic]\n# 1. Predict.\nguess = a\nTr = 0.817' 6 'not under lab 01'
    edited 's/^Tr = .*/Tr = 0.5\n&/' 7 'appears twice'
    edited 's/^Tr = .*/&\nTr = 0.5/' 6 'appears twice'
    edited 's/^Tr = .*/Tr =\nT = 415/' 6 'no such question'
    edited 's/^Tr = .*/# &/' 6 'is a comment'
    edited 's/Tr?/& 0.817/; s/^Tr = .*/Tr =/' 6 'is a comment'
    edited 's/^warmer.*/warmer =\nA little late/' 6 'was not read'
    edited '/^# 7/,$ d' 5 'cut short'
    edited '/^\[lab/d' 7 'variant line'
    edited 's/parameters]/paramters]/' 0 'did you mean lab 01-parameters'
    edited 's/^name = .*/name = \xd0\xa1\xc3\xf7\xc0\xee/' 7 ok
}

@test "a hedge or an unknown unit is not guessed at" {
    for answer in 'Tr = 0.817 or 0.9' 'Tr = 0.817 0.9' 'b = 0.12017 kJ' 'b = 0.12017 cc per mole of it' 'b = 0.12017 gills' \
        'warmer = a) or b)' 'warmer = a, b' 'warmer = a and b' 'warmer = a) b alone'; do
        edited "s/^${answer%% *} = .*/$answer/" 6 'was not understood'
    done
}

@test "the student is told what was not read, and saving keeps it" {
    sed 's/^alpha =/Alpha:/; $ a See you on Monday' "$TOP_SRCDIR/tests/data/work-1.txt" >work.txt
    says "7 of 7 right" lab mark 1
    contains "$output$stderr" 'See you on Monday`, was not read'
    run -1 eoslab lab answer 1 alpha 3
    eoslab lab answer 1 alpha 1.188
    says "7 of 7 right" lab mark 1
    grep -q '^See you on Monday$' work.txt
}

@test "RTF is marked and named; the student is asked for plain text" {
    mkdir in
    {
        printf '%s\n' '{\rtf1\ansi{\fonttbl\f0 Menlo;}{\*\generator x}\f0'
        sed 's/^b = .*/b = {\\strike 5}1.2017\\u215?10{\\super -4} m3\/mol/; s/$/\\par/' "$TOP_SRCDIR/tests/data/work-1.txt"
        echo '}'
    } >in/a.txt
    grade
    row 1 s1234567 7 "RTF"
    cp in/a.txt work.txt
    refuses 2 "is an RTF file; save it as plain text" lab answer 1 m 1
    cmp in/a.txt work.txt
}

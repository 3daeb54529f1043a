#!/usr/bin/env bats
# A line has the same names in `check` as in a table's headings.
load ../helpers

# known NAME LINE VALUE OPTION...: both take the value under that name.
known() {
    gives ".correct and .quantity == \"$2\"" check "$1" "$3" "${@:4}"
    printf '%s\n%s\n' "T,$1" "${T:-500},$3" >table.csv
    gives ".correct" check --input table.csv "${@:4}"
}

@test "other names for a pure fluid's lines" {
    known α alpha 1.1494 -P 10
    known Z_L Z_liquid 0.040681 -P 10
    known "liquid V" V_liquid 0.16912 -P 10
    known Pvap Psat 11.749
    known kappa m 0.88179 -P 10
    known Ψ Omega_a 0.42748 -P 10
    known beta B 0.025062 -P 10
}

@test "a component by its name" {
    T=300 known Tr_ethane Tr_2 0.98257 --mix methane,ethane -T 300 -P 10
    T=300 known κ_methane m_1 0.49795 --mix methane,ethane -T 300 -P 10
}

@test "every alias in the book leads to its line" {
    local name others other count=0
    while read -r name others; do
        for other in $others; do
            [ "$other" != volume ] || continue
            run eoslab check "$other" 1 --json
            [[ $output == *"\"quantity\": \"$name"[\"_]* ]] || { echo "$other: $output"; false; }
            count=$((count + 1))
        done
    done < <(sed -n '/^% Other names/,/^\\alias{quality}/p' "$TOP_SRCDIR/doc/tutor/questions.tex" |
        sed -n '$d; s/^\\alias{\(.*\)}{\(.*\)}$/\1 \2/p')
    [ "$count" -gt 50 ]
}

@test "a name that needs an amount is not taken for another" {
    refuses 1 "no --mass, --moles or --volume" check volume 3.471
}

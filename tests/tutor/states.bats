#!/usr/bin/env bats
# Every line is at the state that the problem gives.
load ../helpers

right() {
    exits 0 check "$@"
}

@test "a mixture in one phase is marked at its own T and P, by any usual name" {
    gas=(--eos pr --mix "methane=0.7,propane=0.3" -T 300 -P 10)
    right f_1 6.8924 "${gas[@]}"
    right f_V_methane 6.8924 "${gas[@]}"
    right Z_vapour 0.94887 "${gas[@]}"
    right phi_vapour_1 0.98463 "${gas[@]}"
    refuses 1 "the feed is all vapour" check Z_liquid 0.04 "${gas[@]}"
    right f_1 59.557 --mix N2=0.79,O2=0.21 -T 180 -P 100
    refuses 1 "the feed is one phase" check x_1 0.1 --mix methane,ethane,propane -T 300 -P 5
}

@test "a binary's x and y are its tie line's, whatever the feed" {
    says "tie line" check x_1 0.027146 --mix methane,propane --eos rk -T 278 -P 10
    exits 1 check x_1 0.062709 --mix methane,propane --eos rk -T 278 -P 10
}

@test "either side of an azeotrope has a tie line" {
    pair=(--eos pr --kij CO2:ethane=0.13 -T 250 -P 20)
    for z in 0.37 0.9; do
        eoslab bubble --mix "CO2=$z,ethane=$(awk "BEGIN { print 1 - $z }")" \
            "${pair[@]:0:6}" --json >point.json
        read -r P y < <(jq -r '.points[0] | "\(.P) \(.y[0])"' point.json)
        right y_1 "$y" --mix CO2=0.01,ethane=0.99 "${pair[@]:0:6}" -P "${P}Pa"
    done
}

@test "a pressure that nobody gave is not shown, asked about or marked against" {
    propane=(--eos pr --Tc 369.8 --Pc 42.48 --omega 0.152 -T 297)
    exits 1 check Psat 9.1 "${propane[@]}"
    [[ $output != *"P ="* ]]
    exits 1 check Psat 9.1 "${propane[@]}" --json
    holds '.P == null and .mistake == null' - <<<"$output"
    refuses 2 "Z depends on P, which is not given" check Z 0.85 "${propane[@]}"
    refuses 2 "depends on P" check mass 3 -T 300 --volume 10
    refuses 2 "depends on P" check K_1 3 --mix methane,propane -T 278
    says "at saturation" check V_liquid 0.16867 -T 500
    says "8 bar is only a trial value" steps "${propane[@]}"
}

@test "a lab that gives only T cannot ask for Z, and shows no P" {
    own_lab 'quantity = Z'
    refuses 2 "Z depends on P, which is not given" lab verify ./mine
    own_lab 'quantity = Psat'
    exits 0 lab start ./mine --id s1
    [[ $output != *"P ="* ]]
}

@test "a lab keeps its own use of a name that a later line has" {
    own_lab 'formula = quality*enthalpy_liquid'
    sed -i 's/^T = .*/T = 300\nP = 5\nlet quality = 0.25\nlet enthalpy_liquid = 8/' mine/lab.txt
    says "= 2" lab key ./mine --id s1
}

@test "a line that lacks its P is not taken for the one in the other case" {
    refuses 2 "B depends on P" check B 0.025062 -T 500
}

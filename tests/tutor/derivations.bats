#!/usr/bin/env bats
# Answers in symbols. The right ones are from textbooks, not from the kit's sheets.
load ../helpers

VDW=(--eos vdw)
SQUEEZE=(--eos vdw --fluid CO2 -T 350 -V 1 --V2 0.2)

right() {
    says "Right: it holds" check "$@"
}

# wrong PART ARGUMENTS...
wrong() {
    exits 1 check "${@:2}"
    contains "$output" "$1"
}

@test "any equal form is right, in either phase" {
    right U_dep "-a/V" "${VDW[@]}"
    right H_dep "H_dep = bRT/(V-b) - 2a/V" "${VDW[@]}"
    right H_dep_liquid "PV - RT - a/V" "${VDW[@]}"
    right S_dep "R*(ln(V-b) - ln(RT/P))" "${VDW[@]}" -T 700 -V 1
    right G_dep "-T*S + H"
    right b "0.08664 R Tc/Pc"
    right H_dep_liquid "RT(Z-1) + (T da/dT - a)/(2.828b) * ln((Z+2.414B)/(Z-0.414B))" --eos pr
    right V "(1-quality)*V_liquid + quality*V_vapour" -T 500 --quality 0.3
    right dS "R ln((V2-b)/(V-b))" "${SQUEEZE[@]}"
}

@test "another book's a, x and sign of work are no mistakes" {
    says "without α" check P "RT/(V-b) - a*alpha/(V*(V+b))"
    says "a/√T" check P "RT/(V-b) - a/(sqrt(T)*V*(V+b))" --eos rk
    says "the feed's" check b "x_1*b_1 + x_2*b_2" --mix methane,propane
    says "the fluid does" check work "RT ln((V2-b)/(V-b)) + a/V2 - a/V" "${SQUEEZE[@]}"
}

@test "an approximation is wrong, even where it fits" {
    wrong "It fits at some states" ln_phi "Z - 1" -T 500 -P 0.001
    wrong "--eos ideal" V "RT/P" -T 500 -P 0.001
    wrong "Not right" U_dep "1.00e9*RT - 1.00e9*RT - 1.1*a/V" "${VDW[@]}"
}

@test "a wrong formula is told what holds at every state" {
    wrong "wrong sign" U_dep "a/V" "${VDW[@]}"
    wrong "2 times the right value" U_dep "-2a/V" "${VDW[@]}"
    wrong "Yours is a pressure" U_dep "-a/V^2" "${VDW[@]}"
    wrong "dimensions disagree" S_dep "R*ln(V-b)" "${VDW[@]}"
    wrong 'term "a/V" has the wrong sign' H_dep "RT(Z-1) + a/V" "${VDW[@]}"
    wrong 'without the term "b"' U_dep "-a/(V-b)" "${VDW[@]}"
    wrong "out by a term, R ln(Z)" S_dep "R ln((V-b)/V)" "${VDW[@]}"
    wrong "1.564" m "0.480 + 1.564ω - 0.176ω^2"
    wrong "must come to 0," ln_phi "Z*Z - ln(Z-B)"
    wrong "It has no value" U_dep "a/(b-b)" "${VDW[@]}"
}

@test "a formula of another model is blamed for no slip" {
    exits 1 check U_dep "-a/V" --json
    holds '.mistake == null and (.remark | test("--eos vdw"))' <(echo "$output")
}

@test "a formula needs no pressure, and none is shown" {
    gives '.verdict == "right" and .P == null and .expected == null' \
        check U_dep "-a/V" "${VDW[@]}" -T 300
}

@test "an option with its value attached is no formula" {
    gives '.T == 300 and .P == 200000' check U_dep "-a/V" "${VDW[@]}" "-T300 K" "-P2 bar"
    gives '.verdict == "right"' check Z "PV/RT" -P1 -H5kJ/mol
}

@test "what is no formula is refused with the reason" {
    refuses 2 '"Vx" is not a name' check U_dep "-a/Vx"
    refuses 2 "how much of RT has the power" check A "aP/RT^2"
    refuses 2 "cannot use alpha itself" check alpha "1*alpha"
    refuses 2 "unit of a length" check b "3 m"
    refuses 2 "leave out --given" check a "ac*alpha" --given ac=25
}

@test "each derivation in the book has a formula that its command accepts" {
    local -A formula=(
        ["H_dep --eos vdw"]="PV - RT - a/V"
        ["a --eos vdw"]="27 R^2 Tc^2/(64 Pc)"
        ["b --eos vdw"]="R Tc/(8 Pc)"
        ["a --mix methane,propane"]="(x_1 sqrt(a_1) + x_2 sqrt(a_2))^2"
        ["Aprime_1 --mix methane,propane"]="2 sqrt(a_1/a)"
        ["G_dep --mix methane,propane -T 300 -P 10"]="RT (x_1 ln_phi_1 + x_2 ln_phi_2)"
        ["beta --mix propane,n-pentane -T 330 -P 8"]="-z_1/(K_2 - 1) - z_2/(K_1 - 1)")
    local words count=0
    while read -r -a words; do
        right "${words[0]}" "${formula[${words[*]}]}" "${words[@]:1}"
        count=$((count + 1))
    done < <(sed -n 's/^\\derive{\(.*\)}{\(.*\)}$/\1 \2/p' "$TOP_SRCDIR"/doc/*/*.nw)
    [ "$count" -eq "${#formula[@]}" ]
}

@test "a lab takes a formula only in the symbols that it names" {
    says "Right: it holds" lab answer 13 Z "1 + b/(V-b) - a/RTV"
    says "Right: it holds" lab answer 13 U_dep "-a/V"
    run ! eoslab lab answer 13 H_dep "U_dep + PV - RT"
    contains "$output" "and not U_dep"
    run -1 eoslab lab answer 13 H_dep "-a/V"
    contains "$output" "RT (Z - 1)"
    says "Right: it holds" lab answer 13 H_dep "bRT/(V-b) - 2a/V"
    says "Right: it holds" lab answer 13 S_dep "R ln(Z (1 - b/V))"
    says "Right: it holds" lab answer 13 ln_phi "b/(V-b) - 2a/(RTV) + ln(RT/(P(V-b)))"
    says "Right: it holds" lab answer 13 work "-RT ln((V2-b)/(V-b)) - a(1/V2 - 1/V)"
    run ! eoslab lab answer 13 joules "RT ln((V-b)/(V2-b)) + a/V - a/V2"
    says "6 of 7 right" lab mark 13
}

@test "a lab whose result is not its line's is refused" {
    own_lab 'derive = b' 'symbols = R, Tc, Pc' 'result = R*Tc/(8*Pc)'
    run ! eoslab lab verify --labs .
    contains "$output" "does not give the value of b"
    own_lab 'derive = b'
    run ! eoslab lab verify --labs .
    contains "$output" "needs all of"
}

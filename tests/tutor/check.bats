#!/usr/bin/env bats
# The tutor, on n-butane at 350 K and 9.4573 bar. The wrong values were worked
# out separately, one slip at a time.
load ../helpers

butane=(--Tc 425.1 --Pc 37.96 --omega 0.200 -T 350 -P 9.4573)

right() {
    gives '.correct and .mistake == null' check "$@" "${butane[@]}"
}

# slip QUANTITY VALUE PART
slip() {
    run -1 eoslab check "$1" "$2" "${butane[@]}" --json
    contains "$(jq -r .mistake <<<"$output")" "$3"
}

@test "right values pass, also rounded, with units, or as arithmetic" {
    right m 0.78776
    right alpha 1.15
    right b "80.671 cm3/mol"
    right b 0.0807
    right b "0.08664*8.314*425.1/37.96e5 m3/mol"
    right alpha "[1 + 0.78776 (1 − √(350/425.1))]²"
    right Z_liquid 0,04154
    right Z_vapor 0.819
    right V_vapour "2520 cm³/mol"
    right phi_liquid 0.856
    right Psat 958.76kPa
}

@test "slips in m and alpha are named" {
    slip m 0.78576 "1.564"
    slip m 0.67230 "Peng-Robinson"
    slip m 0.80184 "sign on the ω²"
    slip alpha 1.29771 "without the square root"
    slip alpha 2.11068 "T in °C"
    slip alpha 1.50683 "both T and Tc"
    slip alpha 1.07296 "not squared"
    slip alpha 1.77185 "√(1 − Tr)"
}

@test "slips of units are named" {
    slip V_vapour "2465.7 cm3/mol" "8.134"
    slip V_vapour 252.04 "units do not match"
    slip Z_vapour 0.8162 "P taken to be in atm"
    slip Z_vapour 0.8220 "Pc taken to be in atm"
    slip Z_vapour 0.999998 "Pc in Pa"
    slip Psat 958.76 "right in kPa"
}

@test "slips in the cubic and in phi are named" {
    slip Z_liquid 0.2260 "constant term"
    slip Z_vapour 0.8002 "constant term"
    slip Z_liquid 0.13937 "middle root"
    slip Z_liquid 0.819094 "swapped"
    slip phi_liquid 0.5435 "log10"
    slip phi_vapour 0.8399 "log10"
    slip phi_liquid 0.3157 "ln Z for"
    slip phi_vapour 0.8198 "ln Z for"
    slip phi_liquid -0.15556 "given as φ"
}

@test "a slip is recognised steps later" {
    slip Psat 5.716 "without the square root"
    slip Z_vapour 0.85302 "α left out"
    slip Z_vapour 0.77517 "twice"
}

@test "the toluene report's mistakes are named" {
    run -1 eoslab check Psat 36.73 -T 583
    contains "$output" "Antoine"
    run -1 eoslab check Tc_model 583
    contains "$output" "same root"
    contains "$output" "spline"
}

@test "Graboski and Daubert's m is a variant, not a mistake" {
    gives '.correct and (.remark | contains("Graboski"))' check m 0.78918 "${butane[@]}"
}

@test "no cause is invented" {
    run -1 eoslab check alpha 1.4321 "${butane[@]}" --json
    echo "$output" >result.json
    holds '.correct == false and .mistake == null and (.expected | near(1.15125; 1e-5))' result.json
}

@test "the student's own value is carried forward, if it is physical" {
    gives '.correct and .follows' check a 21 --given alpha=1.5 --given ac=14 "${butane[@]}"
    run -1 eoslab check a -21 --given alpha=-1.5 --given ac=14 "${butane[@]}"
}

@test "slips are named in mixtures too" {
    mix=(--mix "methane=0.5,butane=0.5" -T 300 -P 40)
    K=$(eoslab flash "${mix[@]}" --json | jq '.K[0]')
    run -1 eoslab check K_1 "1/$K" "${mix[@]}"
    contains "$output" "upside down"
    run -1 eoslab check K_1 "$K" "${mix[@]}" --kij methane:butane=0.1
    contains "$output" "k_ij left out"
}

@test "own values are carried forward in mixtures too" {
    mix=(--mix "methane=0.5,butane=0.5" -T 300 -P 40)
    gives '.follows' check a "(0.5*2+0.5*5)^2" --given a_1=4 --given a_2=25 "${mix[@]}"
    gives '.follows' check a_2 21 --given alpha_2=1.5 --given ac_2=14 "${mix[@]}"
    gives '.follows' check K_1 3 --given phi_liquid_1=2.4 --given phi_vapour_1=0.8 "${mix[@]}"
    gives '.follows' check beta 0.5 --given K_1=2 --given K_2=0.5 "${mix[@]}"
}

@test "hints end at the book, and bad questions are refused" {
    section=$(sed -n 's/^{"sec:alpha", "\([^"]*\)".*/\1/p' "$TOP_BUILDDIR/generated/equations.inc")
    says "Hint 4 of 4. See the book, section ${section:?}" check alpha --hint 9
    refuses 2 "did you mean alpha?" check alpah 1
    refuses 1 "only one root" check Z_liquid 0.1 -P 1 -T 580
    refuses 2 "has no value" check alpha "sqrt(-1)"
    refuses 2 "which logarithm" check alpha "log(3)"
}

# verdict FILTER ARGUMENT...: the filter is true of the JSON, right or wrong.
verdict() {
    eoslab check "${@:2}" --json >result.json || [ $? -eq 1 ]
    holds "$1" result.json
}

@test "a slip that nobody listed is named, with the formula beside the right one" {
    run -1 eoslab check ac "$(jq -n '0.42748 * 0.08314 * 0.08314 * 593 / 41')"
    contains "$output" "In a_c, Tc is not squared: you worked Ωa R² Tc/Pc, where 5-9 has Ωa (R Tc)²/Pc."
    verdict '.at == ["m"] and .ask == null and .causes == ["pen"]' m 0.87469
    contains "$(<result.json)" "1.547 is written for 1.574"
}

@test "the ideal gas is recognised, and nothing else is blamed" {
    for answer in "V_vapour 4.1572" "Z_vapour 1" "phi_vapour 1"; do
        # shellcheck disable=SC2086 # a name and a value
        verdict '.causes == ["ideal-gas"] and .ask == null' $answer
    done
}

@test "another table's constants are asked about, not blamed on a slip" {
    verdict '.mistake == null and (.remark | contains("Which Tc, Pc and ω did you use?"))' \
        Psat 29.7975 --fluid propane -T 350
    verdict .correct Psat 29.7975 -T 350 --Tc 369.95 --Pc 42.455 --omega 0.152
}

@test "a mismatch of exactly 0 is one root serving as both phases" {
    verdict '.causes[0] == "same-root"' dmu 0
}

@test "a power of ten, another book's a, and H in joules are understood" {
    verdict '.mistake | contains("ten times too large")' b 1.0419
    verdict '.mistake | contains("Some books call this a")' a 25.346
    state=(--eos rk --fluid n-butane -T 500 -P 50)
    verdict '.correct and .quantity == "H_dep_vapour"' H -4504 "${state[@]}"
    verdict '.correct and .quantity == "h_vapour"' H -1.083 "${state[@]}"
    verdict '.value | near(3e23; 1e-15)' Tr "3*10²³"
}

@test "three figures are too few to name an unlisted slip, and five are enough" {
    # ω in place of m.
    verdict '.mistake == null and .ask != null' alpha 1.04
    verdict '.mistake | contains("ω is used for m")' alpha 1.04347
}

@test "the tutor asks until it finds the first wrong line" {
    # This student's a_c is 27, for no reason; the rest follows from it.
    declare -A theirs=([Tr]=0.84317 [m]=0.88179 [alpha]=1.1494 [ac]=27 [a]=31.033 [b]=0.10419
        [A]=0.17956 [B]=0.025062)
    given=()
    for _ in 0 1 2 3 4 5; do
        verdict '.mistake == null and (.at | index("ac"))' Z_vapour 0.81805 "${given[@]}"
        ask=$(jq -r .ask result.json)
        [[ $ask == null ]] && break
        given+=(--given "$ask=${theirs[$ask]}")
    done
    holds '.at == ["ac"] and .ask == null and .follows and (.remark | contains("5-9"))' result.json
}

@test "the slip is looked for in the line that the answers lead to" {
    verdict '.follows and .at == ["alpha"] and .causes == ["no-root"]' a 32.841 --given alpha=1.2957
    verdict '.ask != "alpha" and .ask != null' A 0.19876 --given alpha=none
}

@test "the last word says which way the value is out, and what to do" {
    run -1 eoslab check Z_vapour 0.7123
    contains "$output" "It is too low."
    contains "$output" "Run this again with --given"
    run -1 eoslab check b -0.3456
    contains "$output" "It has the wrong sign."
    contains "$output" "For a hint, add --hint 1."
    run -1 eoslab check ac 2789.1
    contains "$output" "about 100 times too large"
}

@test "one coefficient of the quartic speaks for several of its inputs" {
    eoslab steps --eos sbc --csv >lines.csv
    given=(--given "Tr=500/593" --given sbc_s=none) Z=$(awk -F, '$2 == "Z_vapour" { print $3 * 0.9317 }' lines.csv)
    for _ in 1 2 3 4; do
        exits 1 check Z_vapour "$Z" --eos sbc "${given[@]}" --json
        ask=$(jq -r .ask <<<"$output")
        [ "$ask" = null ] || given+=(--given "$(awk -F, -v n="$ask" '$2 == n { print n "=" $3 " " $4 }' lines.csv)")
    done
    exits 1 check Z_vapour "$Z" --eos sbc "${given[@]}" --json
    holds '.at == ["Z_vapour"] and .ask == null' <(echo "$output")
    contains "${given[*]}" coefficient_
}

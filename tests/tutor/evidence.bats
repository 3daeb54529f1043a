#!/usr/bin/env bats
# The tutor names a cause only when the student's values establish it.
load ../helpers

# marked FILTER ARGUMENTS...
marked() {
    eoslab check "${@:2}" --json >result.json || true
    holds "$1" result.json
}

@test "rounding is close, and is no slip" {
    marked '.verdict == "close" and .correct and .mistake == null' V_liquid 0.166 \
        --Tc 591.8 --Pc 41.06 --omega 0.262 -T 500 -P 20 --given Tr=0.845 --given m=0.880 \
        --given alpha=1.15 --given ac=25.2 --given a=29.0
    marked '.verdict == "close" and (.correct | not) and .mistake == null' \
        Z 0.87 --eos rk --Tc 369.83 --Pc 42.48 -T 423 -P 22
    marked '.verdict == "close" and (.remark | test("Carry [56] figures"))' \
        Psat 9.281 --eos pr --Tc 369.8 --Pc 42.48 --omega 0.152 -T 297
    marked '.verdict == "unmarked"' V 3
    marked '.verdict == "wrong" and (.remark | test("figures") | not)' Psat 11.712
}

@test "a value that follows from a wrong one begins with what is wrong" {
    exits 0 check a 31.033 --given alpha=1.1494 --given ac=27
    [[ ${lines[2]} == "Your a_c is wrong."* ]]
    marked '.verdict == "follows"' a 31.033 --given alpha=1.1494 --given ac=27
}

@test "where unlike slips fit, none is named" {
    marked '.mistake == null or (.mistake | contains("0.08214"))' V_liquid "126.253 cm3/mol" \
        --Tc 425.1 --Pc 37.96 --omega 0.2 -T 350 -P 9.4573
}

@test "the roots and φ at a wrong Psat tell the faults of its search apart" {
    sound=(-T 500 --given a=29.132 --given b=0.10419)
    eoslab state -T 500 -P 11.6 --json >state.json
    read -r ZL ZV phiL phiV < <(jq -r '[.phases[].Z, (.phases[].ln_phi[0] | exp)] | join(" ")' state.json)
    marked '.mistake == null and .ask == "Z_liquid"' Psat 11.600 "${sound[@]}"
    marked '.mistake | contains("tolerance is too loose")' Psat 11.600 "${sound[@]}" \
        --given "Z_liquid=$ZL" --given "Z_vapour=$ZV" --given "phi_liquid=$phiL" --given "phi_vapour=$phiV"
    marked '.causes == ["same-root"]' Psat 11.600 "${sound[@]}" --given "Z_liquid=$ZV" --given "Z_vapour=$ZV"
    marked '.mistake | contains("not the cubic")' Psat 11.600 "${sound[@]}" \
        --given Z_liquid=0.061234 --given "Z_vapour=$ZV"
}

@test "another Cp is not blamed on the constants" {
    marked '.mistake == null and (.remark | contains("3.5*R"))' \
        quality2 0.94148 --fluid nitrogen --eos pr -T -104C -P 240 --P2 1
    marked '.remark | contains("reference state")' enthalpy 31234
}

@test "a lab asks only about what the student had to work" {
    for lab in 7 11 12; do
        eoslab lab start $lab --id s2024117 >/dev/null
    done
    exits 1 lab answer 11 7 0.91034
    contains "$output" "gauge pressure"
    exits 1 lab answer 12 8 0.059145
    contains "$output" "ΔH*"
    exits 1 lab answer 7 8 -0.034323
    [[ $output != *"Z (liquid)"* ]]
    exits 0 lab answer 12 5 4127.9
    exits 1 lab answer 12 10 4.1444
    contains "$output" "without its efficiency"
}

#!/usr/bin/env bats
# The walk and the tutor on problems that are not simply T and P. The wrong
# values were worked on a calculator, with the slip that is named.
load ../helpers

METHANE=(--eos vdw -T 273 -V 0.25 --a 2.3026 --b 0.043067)
STEAM=(--eos vdw --a "0.55366 Pa m6/mol2" --b 3.049e-5m3/mol --cp 29.114 --M 18 -T 200C -P 1MPa --P2 8MPa
    --efficiency 0.8 --flow 2)

# blames PART NAME VALUE OPTION...
blames() {
    exits 1 check "${@:2}"
    contains "$output" "$1"
}

@test "P from T and V is walked with its numbers, and no cubic" {
    says "= 0.083145 × 273/(0.25 − 0.043067) − 2.3026/0.25² = 72.8484 bar" steps "${METHANE[@]}"
    gives '[.steps[].step] == ["fluid", "a", "b", "pressure", "phi", "departures"]' steps "${METHANE[@]}"
}

@test "slips in the pressure equation are named" {
    blames "the ideal gas" P 90.794 "${METHANE[@]}"
    blames "the sign before a/V² is wrong" P 146.53 "${METHANE[@]}"
    blames "the term b is left out" P 53.953 "${METHANE[@]}"
    blames '"0.043067" is added, and should be subtracted' P "0.08314*273/(0.25+0.043067)-2.3026/0.25^2" "${METHANE[@]}"
}

@test "a wrong volume per mole is carried into P, and found by asking" {
    tank=(--eos vdw --a 1.474 --b 0.0395 --M 28 -T 223 --mass 4 --volume 31.416)
    # 0.083145 × 223/(0.25 − 0.0395) − 1.474/0.25²
    says "It follows from your own earlier values" check P 64.498 "${tank[@]}" --given V=0.25
    exits 1 check P 64.498 "${tank[@]}" --json
    holds '.ask == "V" or .ask == "moles"' <(echo "$output")
}

@test "a slip in α is recognised in a T that is searched for, and in an outlet" {
    # Without its root, α is [1 + m(1 − Tr)]². With it so, P(450 K, 0.5 L/mol) is this:
    P=$(awk 'BEGIN { R = 0.0831446; m = 0.48 + 1.574 * 0.2 - 0.176 * 0.04; b = 0.08664 * R * 400 / 40
        a = 0.42748 * (R * 400) ^ 2 / 40 * (1 + m * (1 - 450 / 400)) ^ 2
        printf "%.8g", R * 450 / (0.5 - b) - a / (0.5 * (0.5 + b)) }')
    blames "α without the square root" T 450.00 --Tc 400 --Pc 40 --omega 0.2 -V 0.5 -P "$P"
    blames "the ideal gas" T2 300 --fluid nitrogen -T 300 -P 200 --P2 1
}

@test "under the dome, the equilibrium and the equation's own value are both taken" {
    says "Right: 11.7488 bar" check P 11.75 -T 500 -V 1
    says "what the equation says of one phase" check P 20.024 -T 500 -V 1
    blames "the liquid's fraction" quality 0.68741 -T 500 -V 1
    says "β = (V − V_L)/(V_V − V_L)" steps -T 500 -V 1
}

@test "a compressor's usual mistakes are named, and its work is taken per kilogram" {
    blames "without its efficiency" work 10783 "${STEAM[@]}"
    blames "η multiplies, where it should divide" work 8626.6 "${STEAM[@]}"
    blames "the outlet of the ideal machine" T2 869.89 "${STEAM[@]}"
    says Right check work "748.8 kJ/kg" "${STEAM[@]}"
    says Right check power 1.498MW "${STEAM[@]}"
    says "counting the work that the fluid does" check power -1497.7 "${STEAM[@]}"
}

@test "the device is inferred and shown, and another device's answer is no slip" {
    gas=(--eos ideal --cp 29.1 -T 300 -P 10)
    says "Through a valve" check T2 300 "${gas[@]}" --P2 1
    says "Through a compressor" steps "${gas[@]}" --P2 20
    # 29.1 × 300 × (0.1^(R/29.1) − 1)
    says "Through a turbine" check work -4208.4 "${gas[@]}" --P2 1
    blames "add --device compressor" T2 155.38 "${gas[@]}" --P2 1
    blames '"mistake": null' T2 155.38 "${gas[@]}" --P2 1 --json
    refuses 2 "choose valve" steps "${gas[@]}" --P2 1 --device nozzle
    refuses 2 "only a compressor or a turbine" steps "${gas[@]}" --P2 1 --device valve --efficiency 0.8
}

@test "a lone P2 adds steps to the usual walk, whichever way it goes" {
    for P2 in 2 30; do
        gives '[.steps[].items[].name] | contains(["Psat", "H_vap", "T2"])' steps --fluid propane -T 320 -P 10 --P2 $P2
    done
}

@test "a line that the problem lacks says what would give it" {
    refuses 1 "no second state is given" check T2 300
    refuses 1 "no --flow is given" check power 3 --P2 20
    refuses 1 "no --mass, --moles or --volume" check mass 3
    exits 1 check quality 0.3
    contains "$output" "not under the dome"
    refuses 1 "name the phase" check phi_1 0.9 --mix methane,decane -T 300 -P 20
    refuses 1 "this model has none" check alpha 1 --eos ideal
    refuses 1 "no state has" steps -T 500 -V 0.01
    refuses 2 "from T and P alone" check --input - -V 1 </dev/null
}

@test "a mixture in one phase has its Z and φ, as state gives them" {
    gas=(--mix "methane=4,ethane=1" -T 300 -P 50)
    eoslab state "${gas[@]}" --json >state.json
    says Right check Z "$(jq '.phases[0].Z' state.json)" "${gas[@]}"
    says Right check phi_2 "$(jq '.phases[0].ln_phi[1] | exp' state.json)" "${gas[@]}"
    says Right check H_dep "$(jq '.phases[0].H_dep' state.json)" "${gas[@]}"
}

@test "mass fractions are turned into mole fractions in the walk" {
    # 0.8/44.01 and 0.2/16.043
    says "1 carbon-dioxide 0.8 44.01 0.018178 2 methane 0.2 16.043 0.012467" steps --mix CO2=4,methane=1 --by-mass
}

@test "other books' symbols are understood" {
    # Butane by RK at 500 K and 50 bar: β = ΩPr/Tr, q = Ψ/(Ω Tr^1.5), I = ln(1 + β/Z).
    butane=(--eos rk --Tc 425.1 --Pc 37.96 -T 500 -P 50)
    for pair in beta=0.097025 β=0.097025 q=3.8679 I=0.13243 Psi=0.42748 HR=-4503 H^R=-4503 SR=-6.5424; do
        says Right check "${pair%=*}" "${pair#*=}" "${butane[@]}"
    done
    says Right check a "0.42748*83.145^2*425.1^2.5/37.96 cm6 bar K^0.5/mol2" "${butane[@]}"
    says Right check kappa "0.37464 + 1.54226*0.263 - 0.26992*0.263^2" --eos pr
    # ln φ = Z − 1 − ln(Z − β) − qI must hold for each model that has an I.
    for model in vdw rk srk pr; do
        gives '[.steps[].items[] | select(.name) | {(.name): .value}] | add
            | (.Z_vapour - 1 - (.Z_vapour - .B | log) - .q * .I_vapour) / .ln_phi_vapour | near(1; 1e-9)' steps --eos $model
    done
}

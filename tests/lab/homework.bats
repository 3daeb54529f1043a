#!/usr/bin/env bats
# An instructor's own homework: variables, formulas, states and units.
load ../helpers

# The manual's example. With no ID: 50 °F, 2400 psig, 8 ft³, 150 psig, 2 lb/h.
tank() {
    mkdir -p tank
    # shellcheck disable=SC2016 # these are the fences of a block
    sed -n '/^```$/,/^```$/p' "$TOP_SRCDIR/doc/manual/labs.md" | grep -v '^```' >tank/lab.txt
}

# with LINE...: a lab on toluene at 500 K and 10 bar; the lines end its question.
with() {
    mkdir -p mine
    printf '%s\n' 'eoslab-lab = 1' 'title = Mine' 'aims = To test.' "${top[@]}" '[variant]' \
        'fluid = toluene' 'T = 500' 'P = 10' '[question q1]' 'ask = What?' "$@" >mine/lab.txt
}

@test "the manual's tank problem is sound, and is set and marked in English units" {
    tank
    says "variants solved" lab verify ./tank
    [[ $output != *"given away"* && $output != *"would mend"* ]]
    says "A tank of 8 ft³ holds methane (M = 16.043 lb/lbmol) at 50 °F and 2400 psig" lab start ./tank
    contains "$output" "does the tank hold? [lb] (2 points, 3 tries)"
    # The ideal gas law with Z, and R = 10.7316 psia ft³/(lbmol °R).
    Z=$(eoslab state --eos pr --fluid methane -T 50F -P 2400psig --json | jq '.phases[0].Z')
    last=$(eoslab state --eos pr --fluid methane -T 50F -P 150psig --json | jq '.phases[0].Z')
    per_psi="8*16.043/(10.7316*509.67)"
    says "Right" lab answer ./tank full "2414.696/$Z*$per_psi"
    contains "$output" " lb."
    says "Right" lab answer ./tank used "(2414.696/$Z - 164.696/$last)*$per_psi"
    says "Right" lab answer ./tank hours "(2414.696/$Z - 164.696/$last)*$per_psi/2"
    says "Right" lab answer ./tank zero 1 atm
    says "4 of 6 right, 5 of 7 points" lab mark ./tank
}

@test "the tutor serves a lab's own lines: hints, slips and values carried forward" {
    tank
    says "used = full − empty.mass" lab hint ./tank used
    run -1 eoslab lab answer ./tank full 70
    says "follows from your own" lab answer ./tank used "70 - 3.9814"
    run -1 eoslab lab answer ./tank hours "(70 - 3.9814)*2"
    says "follows from your own" lab answer ./tank hours "(70 - 3.9814)/2"
    sed -i 's/^hours = .*/hours = 33.009/' work.txt
    says "2 of 6 right" lab mark ./tank
    with 'formula = R*T/(P*b)'
    run -1 eoslab lab answer ./mine q1 0.025063
    contains "$output" "upside down"
}

@test "a value is carried from one state into a formula of another" {
    run -1 eoslab lab answer 11 left 1
    mass=$(eoslab lab key 11 | sed -n 's/.*mass = \([0-9.]*\) kg.*/\1/p')
    says "follows from your own" lab answer 11 share "100/$mass"
}

@test "the tutor does not ask for a value that the lab has printed" {
    run -1 eoslab lab answer 11 P 100
    contains "$output" "What did you get for n, where n = m_t/M_w?"
}

@test "a name that could mean two things is an error" {
    with 'quantity = Z' 'hint = The molar mass is {M}.'
    refuses 2 "lab.txt:8: \`M\` could mean \`molar_mass\`, or Soave's \`m\`" lab verify ./mine
    with 'quantity = H'
    refuses 2 "\`H\` could mean" lab verify ./mine
    with 'formula = 2*Q'
    refuses 2 "\`Q\` could mean" lab verify ./mine
    top=('let m = 5 kg')
    with 'quantity = Z'
    refuses 2 "lab.txt:4: \`m\` could mean this, or the kit's own m" lab verify ./mine
    top=()
    with 'quantity = Z' '[question b]' 'ask = B?' 'quantity = B' '[question twice]' 'ask = ?' 'formula = 2*b'
    refuses 2 "rename the question" lab verify ./mine
    with 'quantity = Z' '[question V]' 'ask = Ideal?' 'formula = R*T/P'
    says "V = 4.1572 L/mol" lab key ./mine
    echo 'explain = {V}' >>mine/lab.txt
    refuses 2 "\`V\` could mean this, or the kit's own V" lab verify ./mine
    with 'quantity = psat' 'explain = {t}, {TC} and {molar_mass}'
    says "500 K, 593 K and 92.138 g/mol" lab answer ./mine q1 11.749
}

@test "a formula's units are checked" {
    with 'formula = P + V'
    refuses 2 "things of different kinds" lab verify ./mine
    with 'formula = ln(P)'
    refuses 2 "needs a pure number" lab verify ./mine
    with 'formula = P*V' 'unit = lb'
    refuses 2 "is an energy per mole" lab verify ./mine
    with 'formula = P*P*b'
    refuses 2 "of no kind" lab verify ./mine
    top=('let D = 2 ft' 'let high = 3 m')
    with 'formula = pi*D^2*high/4' 'unit = m3'
    says "q1 = 0.87559 m³" lab key ./mine
    with 'formula = H_dep_vapour - H_dep_liquid' 'unit = kJ/kg'
    says "kJ/kg" lab key ./mine
}

@test "a difference of temperature is never taken for a temperature" {
    top=('units = english' 'let rise = 18 F')
    with 'formula = T + rise'
    refuses 2 "20 F difference" lab verify ./mine
    top=('units = english' 'let rise = 18 F difference')
    with 'formula = T + rise'
    says "q1 = 458.33 °F" lab key ./mine
    with 'formula = Tc - T'
    says "q1 = 167.4 °R" lab key ./mine
    with 'formula = Tc - T' 'unit = F'
    refuses 2 "unit = F difference" lab verify ./mine
    with 'formula = Tc - T' 'unit = C difference'
    says "Right: 93 °C" lab answer ./mine q1 93
}

@test "definitions that go round in a circle, or cannot be met, are refused" {
    top=('let one = 2*two' 'let two = one/2')
    with 'quantity = Z'
    refuses 2 "defined in terms of itself" lab verify ./mine
    top=()
    with 'quantity = Z'
    sed -i 's/^P = 10/P = {2*P}/' mine/lab.txt
    refuses 2 "P depends on P, which is not given" lab verify ./mine
    sed -i 's/^P = .*/P = 10\nrequire = Z > 2/' mine/lab.txt
    refuses 2 "failed 200 variants in a row" lab verify ./mine
    with 'state = other' 'quantity = Z' '[state other]' 'P = 5'
    refuses 2 "needs two values of its own" lab verify ./mine
    with 'state = other' 'quantity = mass' '[state other]' 'P = 5' 'volume = 2 L'
    refuses 2 "do not fix the state" lab verify ./mine
}

@test "an answer may be a word, and a mixture's lines may stand in a formula" {
    with 'answer = vapour | gas'
    says "Right" lab answer ./mine q1 Gas
    run -1 eoslab lab answer ./mine q1 liquid
    with 'mix = methane=0.4, n-butane=0.6' 'T = 300' 'P = 30' 'formula = K_1/K_2'
    ratio=$(eoslab flash --mix methane=0.4,n-butane=0.6 -T 300 -P 30 --json | jq '.K[0]/.K[1]')
    says "Right" lab answer ./mine q1 "$ratio"
}

# The first law round the loop, from the commands that students have.
@test "lab 12's coefficient of performance is that of its compressor and valve" {
    read -r fluid T P P2 efficiency < <(eoslab lab key 12 | sed -n \
        's/^SRK, \(.*\), T = \(.*\) K, P = \(.*\) bar, flow.*P2 = \(.*\) bar, efficiency = \(.*\), T_try.*/\1 \2 \3 \4 \5/p')
    inlet=(--fluid "$fluid" -T "$T" -P "$P" --json)
    work=$(eoslab compress "${inlet[@]}" --P2 "$P2" --efficiency "$efficiency" | jq .dH)
    vapour=$(eoslab state "${inlet[@]}" | jq '.phases[] | select(.stable) | .H')
    liquid=$(eoslab state --fluid "$fluid" -P "$P2" --quality 0 --json | jq '.phases[0].H')
    says "Right" lab answer 12 COP "(($vapour) - ($liquid))/$work"
}

#!/usr/bin/env bats
# A lab reads, shows and compares values by the same rules as the rest of the kit.
load ../helpers

# lab_of LINE...: a lab in ./mine, with these lines after its title and aims.
lab_of() {
    mkdir -p mine
    printf '%s\n' 'eoslab-lab = 1' 'title = Mine' 'aims = None.' "$@" >mine/lab.txt
    rm -f work.txt
}

TOLUENE=('[variant]' 'T = 500 K' 'P = 10 bar')
MIXTURE=('[variant]' 'mix = methane=0.4,n-butane=0.6' 'T = 300 K' 'P = 30 bar')

# Toluene's f is 8.58 bar there, and 1 bar is 14.5038 psi.
@test "no gauge reads a fugacity, however the lab asks for it" {
    eoslab state -T 500 -P 10 --json >state.json
    psia=$(jq '(.phases[-1].ln_phi[0] | exp) * 145.038' state.json)
    for key in 'quantity = f' 'formula = f' 'formula = 1*other.f'; do
        lab_of 'units = psig' "${TOLUENE[@]}" '[state other]' 'T = 500 K' 'P = 10 bar' \
            '[question escape]' 'ask = What is f?' "$key"
        says "${psia:0:5}" lab key ./mine
        contains "$output" psia
        says Right lab answer ./mine 1 "$psia"
    done
    says "psia" check f "$psia psia" --units psig
    [[ ${lines[*]:1} != *psig* ]]
}

@test "a mixture's phase may be asked for per mass" {
    eoslab flash --mix methane=0.4,n-butane=0.6 -T 300 -P 30 --json >flash.json
    per_kg=$(jq '.phases[0].V / (.x[0] * 0.016043 + .x[1] * 0.058122)' flash.json)
    lab_of "${MIXTURE[@]}" '[question v]' 'ask = V?' 'quantity = V_liquid' 'unit = m3/kg'
    says Right lab answer ./mine 1 "$per_kg"
    says Right check V_liquid "$per_kg m3/kg" --mix methane=0.4,n-butane=0.6 -T 300 -P 30
}

# Toluene boils at 11.7 bar there, and its vapour has 3.471 L/mol, or 0.0377 m³/kg.
@test "correct and require take the same comparisons" {
    choices=('[question c]' 'ask = Which?' 'choice = Yes' 'choice = No')
    for test in 'P < Psat' 'P > 0.8*Psat and Z < 1' 'P < {Psat}' 'P < 11' '9 bar < P' 'V > 0.037 m3/kg'; do
        lab_of "${TOLUENE[@]}" "${choices[@]}" "correct = a if $test else b"
        says "a) Yes" lab key ./mine
        [[ $test != *"{"* ]] || continue
        lab_of "${TOLUENE[@]}" "require = $test" "${choices[@]}" "correct = a"
        says "a) Yes" lab key ./mine
    done
    for test in 'P > Psat' 'P < Psat and Z > 1' 'V > 0.038 m3/kg'; do
        lab_of "${TOLUENE[@]}" "${choices[@]}" "correct = a if $test else b"
        says "b) No" lab key ./mine
        lab_of "${TOLUENE[@]}" "require = $test" "${choices[@]}" "correct = a"
        refuses 2 "failed 200 variants" lab key ./mine
    done
    lab_of "${TOLUENE[@]}" "${choices[@]}" "correct = a if P > T else b"
    refuses 2 "compares a pressure with a temperature" lab key ./mine
    lab_of 'units = kPa' "${TOLUENE[@]}" "require = P < 11" "${choices[@]}" "correct = a"
    refuses 2 "11 needs its unit" lab key ./mine
}

@test "a lab's own names come before the kit's other names for lines" {
    lab_of 'let v = 1 L/mol' "${TOLUENE[@]}" '[state hot]' 'T = 550 K' 'P = 10 bar' \
        '[question Pvap]' 'state = hot' 'ask = Psat?' 'quantity = Psat' \
        '[question next]' 'ask = Was it {Pvap}, and {V - v}, or {Z_L}?' 'quantity = Z'
    psat=$(eoslab sat -T 550 --json | jq '.P / 1e5')
    says "Was it ${psat:0:5}" lab start ./mine
    contains "$output" "and 2.471 L/mol, or 0.040681?"
}

@test "a hint gives long names whole" {
    lab_of "${TOLUENE[@]}" '[state discharge_side]' 'T = 450 K' 'P = 4 bar' '[question gap]' 'ask = The gap?' \
        'formula = discharge_side.H_dep_vapour - discharge_side.H_dep_liquid'
    says "discharge_side.H_dep_vapour − discharge_side.H_dep_liquid" lab hint ./mine 1 --hint 2
    [[ $output =~ \(-[0-9.]+\ J/mol\)\ −\ \(-[0-9.]+\ J/mol\) ]]
}

@test "an answer gets one verdict, when it is typed and when the file is marked" {
    for units in '' 'units = kPa'; do
        lab_of "$units" "${TOLUENE[@]}" '[question Psat]' 'ask = Psat?' 'quantity = Psat'
        value=11.749
        [ -z "$units" ] || value=1174.9
        for typed in "$value (1.1749*10)" "about $value" "$value, I think so" "11.749 bar at last"; do
            rm -f work.txt
            says "Right: " lab answer ./mine 1 "$typed"
            says "1 of 1 right" lab mark ./mine
            sed -i "s/^Psat = .*/Psat = $typed/" work.txt
            says "1 of 1 right" lab mark ./mine
        done
        run -1 eoslab lab answer ./mine 1 "$value (3/2) * 2"
    done
    says 'Right: 0.84317. I passed over "(500/593)".' check Tr "0.84317 (500/593)"
    refuses 2 "" check Tr "0.84317 or 0.9"
}

@test "a question goes by its line's other names, in the shell and in the file" {
    says "Right: 1.1494" lab answer 1 α 1.1494
    says "Right: 0.88179" lab answer 1 kappa 0.88179
    sed -i 's/^Tr =/reduced temperature = 0.84317/' work.txt
    says "3 of 7 right" lab mark 1
    noted_nothing
    refuses 2 "no question" lab answer 1 Pvap 11.749
}

@test "a long explanation is given whole" {
    lab_of "${TOLUENE[@]}" '[question Z]' 'ask = Z?' 'quantity = Z' "explain = $(seq -s ' ' 2000) ends."
    says "1999 2000 ends." lab answer ./mine 1 0.83494
}

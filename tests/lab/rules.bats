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

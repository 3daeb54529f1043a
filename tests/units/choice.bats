#!/usr/bin/env bats
# --units. Text is converted back with published factors, and held to the JSON.
load ../helpers
load ../tmux

PSI=6894.757 FT3=0.02831685 LB=0.4535924 BTU=1055.056
PURE=(--fluid propane -T 300K -P 9bar)
MIX=(--mix "methane=0.5,n-butane=0.5" -T 300K -P 40bar)

# cell PATTERN N: the Nth number on the first line of $output that matches.
cell() {
    grep -m1 -E -- "$1" <<<"$output" | tr -s ' ,' '\n' | grep -E '^-?[0-9][0-9.e-]*$' | sed -n "$2p"
}

# agrees FILTER SUM: the JSON's value is the sum, which converts a cell back.
agrees() {
    holds "$1 | near($2; 1e-4)" result.json
}

# both UNITS COMMAND...: the JSON in result.json, and the text in $output.
both() {
    eoslab "${@:2}" --json >result.json
    exits 0 "${@:2}" --units "$1"
}

every_command() {
    "$@" steps "${PURE[@]}" --P2 2bar
    "$@" steps "${MIX[@]}"
    "$@" steps --fluid propane -P 9bar --mass 2lb --volume 3ft3 --P2 20bar
    "$@" steps "${PURE[@]}" --P2 12bar --efficiency 0.8 --flow 1lb/s
    "$@" state "${PURE[@]}"
    "$@" compare "${PURE[@]}"
    "$@" sat --fluid propane -P 1e-10bar
    "$@" dome --fluid propane --to 500K
    "$@" bubble --mix methane=0.3,n-butane=0.7 -T 300K
    "$@" dew --mix methane=0.3,n-butane=0.7 -P 10bar
    "$@" flash "${MIX[@]}"
    "$@" change "${PURE[@]}" --T2 400K
    "$@" throttle "${PURE[@]}" --P2 2bar
    "$@" compress "${PURE[@]}" --P2 20bar
    "$@" check Z_vapour 0.8533 "${PURE[@]}"
    "$@" fluids toluene
}

# The value that every_command gives to `check` is wrong.
status_of() {
    if [ "$1" = check ]; then echo 1; else echo 0; fi
}

has_no_usual_unit() {
    run eoslab "$@" --units english
    [ "$status" -eq "$(status_of "$1")" ]
    [[ $output == *°[FR]* ]]
    if grep -E '\bbar\b|/mol\b|\(mol |[0-9] K\b|/K\b' <<<"$output"; then
        return 1
    fi
}

data_are_unchanged() {
    local code usual
    code=$(status_of "$1")
    for format in --json --csv; do
        exits "$code" "$@" $format
        usual=$output
        [[ $usual == *[0-9].[0-9]* ]]
        exits "$code" "$@" $format --units psig,F,lb
        [ "$output" = "$usual" ]
    done
}

@test "no command keeps a usual unit when others are chosen" {
    every_command has_no_usual_unit
}

@test "JSON and CSV stay as they are" {
    every_command data_are_unchanged
    data_are_unchanged plot ph "${PURE[@]}"
}

@test "a state and a saturation, per pound and per pound-mole" {
    both english state "${PURE[@]}"
    agrees '.phases[1].V' "$(cell '^  V ' 2) * $FT3 / $LB / 1000"
    agrees '.phases[0].S_dep' "$(cell '^  S . S' 1) * $BTU * 1.8 / $LB / 1000"
    both psig,F,lb sat --fluid propane -T 300K
    agrees .P "$(cell Psat 1) * $PSI + 101325"
    agrees .T "($(cell 'T =' 1) + 459.67) / 1.8"
    agrees .H_vap "$(cell latent 1) * $BTU / $LB * 0.044096"
}

@test "each phase of a mixture is per kilogram of itself" {
    both kPa,C,kg flash "${MIX[@]}"
    agrees '.phases[0].V / (.x[0] * 0.016043 + .x[1] * 0.058122)' "$(cell '^  V ' 1)"
    agrees '.phases[1].V / (.y[0] * 0.016043 + .y[1] * 0.058122)' "$(cell '^  V ' 2)"
}

@test "tables and processes" {
    both MPa,C,cm3/mol,kJ/kg dome --fluid propane --from 273.15K --points 2
    contains "$output" "Psat/MPa V_L/(cm"
    [ "$(cell '^ +0 ' 1)" = 0 ]
    agrees '.points[0].P' "$(cell '^ +0 ' 2) * 1e6"
    agrees '.points[0].vapour.V' "$(cell '^ +0 ' 4) * 1e-6"
    agrees '.points[0].H_vap' "$(cell '^ +0 ' 5) * 44.096"
    both english,lb compress "${PURE[@]}" --P2 20bar
    agrees .outlet.T "($(cell '^  T ' 2) + 459.67) / 1.8"
    agrees .dH "$(cell 'H = ' 1) * $BTU / $LB * 0.044096"
}

@test "the working is in absolute units, and the result in those chosen too" {
    says "Tc = 593 K = 319.85 °C" steps --units kPa,C,kg
    contains "$output" "0.08664 × 8.3145 × 593/4100 = 0.10419 L/mol = 0.0011308 m³/kg"
    says "R = 10.732 ft³ psia/(lbmol °R)" steps --units psig,F,lb
    contains "$output" "worked in °R and psia"
}

@test "a bare number keeps its meaning, and a note says so" {
    warns "read -T as 300 K, -P as 9 bar" state -T 300 -P 9 --units kPa,C
    contains "$output" "T = 26.85 °C, P = 900 kPa"
    warns "read your value as 11.749 bar" check Psat 11.749 --units kPa
    warns "read --a as 3.6 L² bar/mol²" state --eos vdw --a 3.6 --b 0.043 -T 300 -P 1bar --units kPa
    warns "write 25C" state -T 25 -P 1bar --units F
    exits 0 state -T 300 -P 9kPa --units kPa
    noted_nothing
}

@test "without a molar mass, values stay per mole" {
    warns "molar mass is not known" state --Tc 400K --Pc 40bar --omega 0.1 -T 300K -P 1bar --units kg
    contains "$output" "L/mol"
}

@test "a list that makes no sense is refused, and labs keep their own units" {
    refuses 2 '"furlong" is no unit' state --units kPa,furlong
    refuses 2 '"" is no unit' state --units kPa,
    refuses 2 "kPa and bar are both units of a pressure" state --units kPa,bar
    refuses 2 "does not take --units" lab list --units si
}

@test "a saved picture has the chosen units, even beside JSON" {
    gives '.y == "P / bar"' plot dome --units kPa,kg -o dome.gp
    grep -q 'P / kPa' dome.gp
    grep -q 'V / (m³/kg)' dome.gp
}

@test "on the screen, a prompt names its unit and a bare number is in it" {
    launch -- --units kPa,C
    shows 'T 226.85 °C  P 1000 kPa'
    press T
    shows 'T, in °C ='
    press 200 Enter
    shows 'T 200 °C'
    press ']'
    shows 'T 202 °C'
    press 4 t
    shows 'in L/mol'
    escape
    press 3 t
    shows 'in L² kPa/mol²'
    press 2535 Enter
    shows 'Your a, in'
}

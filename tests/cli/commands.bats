#!/usr/bin/env bats
# The commands for a pure fluid. Long numbers are from 50-digit mpmath.
load ../helpers
declare stderr # bats sets it

@test "steps takes toluene to its vapour pressure and the top of its dome" {
    says "Psat = 11.7488 bar" steps
    contains "$output" "= [1 + 0.88179 × (1 − √0.84317)]² = 1.1494"
    contains "$output" "T at the top = 593 K P at the top = 41 bar V at the top = 0.4008"
}

@test "steps fits 80 columns for every model, in UTF-8 and in ASCII" {
    for model in srk pr als tcc sbc rk vdw; do
        eoslab steps --eos $model >utf8.txt
        LC_ALL=C eoslab steps --eos $model >ascii.txt
        grep -q "Psat = " utf8.txt
        grep -q "Psat = " ascii.txt
        [ "$(cat utf8.txt ascii.txt | wc -L)" -le 80 ]
        LC_ALL=C run -1 grep '[^ -~]' ascii.txt
    done
}

@test "steps explains one root, and a temperature above Tc" {
    says "There is one root, the liquid" steps -P 100
    says "T is not below the critical temperature" steps -T 700
}

@test "state lists the outer roots in order, and marks the stable one" {
    gives '.eos == "srk" and .T == 500 and .P == 1e6
        and ([.phases[] | [.label, .stable]] == [["liquid", false], ["vapour", true]])
        and (.phases[0] | has("Z", "V", "H_dep", "S_dep", "G_dep") and (.ln_phi | length == 1))' \
        state -T 500 -P 10
    gives '.phases | length == 1 and .[0].label == "supercritical"' state -T 700 -P 100
}

@test "sat works from T and from P" {
    gives '(.P | near(1174880.1067172154; 1e-11)) and (.vapour.V | near(0.002828176472733573; 1e-10))
        and .H_vap == .vapour.H_dep - .liquid.H_dep' sat -T 500
    gives '.T | near(500; 1e-11)' sat --eos pr -P 1159172.6922855857Pa
    refuses 1 "593 K and 41 bar" sat -T 600
    refuses 2 "not both" sat -T 500 -P 10
}

@test "dome ends at the critical point" {
    gives '.points[-1] | .T == 593 and .P == 41e5 and .liquid.V == .vapour.V
        and (.liquid.V | near(8.31446261815324 * 593 / 41e5 / 3; 1e-14))' dome
    gives '[.points[].T] == [423, 503, 583]' dome --from 423 --to 583 --points 3
    eoslab dome --points 5 --csv >dome.csv
    [ "$(wc -l <dome.csv)" -eq 6 ]
    refuses 2 "--from is above --to" dome --from 500 --to 400
}

@test "units are read in every documented spelling" {
    for T in 500 500K 226.85C "440.33 °F" "226,85 °C" "900 R"; do
        gives '.T == 500' state -T "$T" -P 1
    done
    for P in 10 10bar 1e6Pa 1MPa "1000 kPa" "1 000 000 Pa" 145.0377377psia 9.869232667atm; do
        gives '.P | near(1e6; 1e-9)' state -T 500 -P "$P"
    done
    gives '.T | near(233.15; 1e-15)' state --fluid propane -T −40C -P 1
    gives '.T | near(233.15; 1e-15)' state --fluid propane -T -40C -P 1
}

@test "units are composed from their parts, in options and in tables" {
    gives '.P == 4891325' state -T 500 -P "4790 kPa gauge"
    gives '[.[].P] == [201325, 2e6]' state -T 500 --input - <<<$'P (kPa gauge)\n100\n2 MN/m²'
    gives '.[0].P == 1e6' state -T 500 --input - <<<$'P_N_m2\n1e6'
    gives '.P > 0' sat --eos tcc --fluid methane -T 150 --Vc 0.0962568L/mol
    gives ".liquid.V | near($(jq .liquid.V result.json); 1e-6)" sat --eos tcc --fluid methane -T 150 --Vc 0.006m3/kg
    refuses 2 "a volume per mass, so multiply by the molar mass" sat --Tc 190 --Pc 46 --omega 0 -T 150 --Vc 0.006m3/kg
    refuses 2 "that is the unit of a pressure" sat -T 500psig
}

@test "doubtful input is refused with its cause" {
    refuses 2 "could mean 1.013 or 1013" state -T 500 -P 1,013
    refuses 2 "not a number with a unit" state -T 500bar -P 1
    refuses 2 "not a number with a unit" state -T 500 -P 1mPa
    refuses 2 "for Celsius" state -T -40 -P 1
    refuses 2 "not a number" state -T nan -P 1
    refuses 2 "P is missing" state -T 500
    refuses 2 "does not take --points" state -T 500 -P 1 --points 3
    refuses 2 "omega must lie" state -T 500 -P 1 --omega 26.3
}

@test "misspellings get a suggestion" {
    refuses 2 "did you mean toluene?" sat -T 400 --fluid tolune
    refuses 2 "did you mean --fluid?" sat -T 400 --flud toluene
    refuses 2 "did you mean state?" stat
    refuses 2 "did you mean srk?" sat -T 400 --eos skr
}

@test "a fluid goes by name, alias, formula or CAS number" {
    for name in Carbon-Dioxide "carbon dioxide" co2 R744 124-38-9; do
        gives '.components == ["carbon-dioxide"]' sat -T 280 --fluid "$name"
    done
    refuses 2 "n-butane or isobutane" sat -T 300 --fluid C4H10
    gives '.fluids | length == 228' fluids
    says "Buecker" fluids butane
}

@test "a name may have commas in it, even in a list with decimal commas" {
    gives '.components == ["1,3-butadiene", "1,1,1-trichloroethane"] and .z == [0.5, 0.5]' \
        state --mix 1,3-butadiene,1,1,1-trichloroethane -T 400 -P 1
    gives '.components == ["propane", "1,3-butadiene", "1-butene", "r1130e"] and .z == [0.25, 0.125, 0.375, 0.25]' \
        state --mix propane=1,1,3-butadiene=0,5,1-butene=1,5,trans-1,2-dichloroethene=1 -T 400 -P 1
    says "0.05" steps --mix propane,isooctane,1,3-butadiene --kij propane:2,2,4-trimethylpentane=0,1,1,3-butadiene:propane=0.05
}

@test "a model that cannot be closed for a fluid says so" {
    refuses 1 "chloroform by SBC: no parameters of this model fit" sat --fluid chloroform --eos sbc -T 400
    says "No parameters of SBC fit it" fluids chloroform
    gives '.real == null and .models[2].Psat > 0 and (.models[6].error | contains("no parameters"))' \
        compare --fluid chloroform -T 400
    [ "$(eoslab fluids | wc -L)" -le 80 ]
}

@test "--kij published sets each pair, gives its source, and yields to a given pair" {
    gas=(state --mix "CO2=1,methane=1,propane=1,xenon=1,H2S=0" -T 400 -P 50 --eos pr)
    gives '.phases[0].Z > 0' "${gas[@]}" --kij methane:propane=0.0119,CO2:methane=0.2,CO2:propane=0
    Z=$(jq '.phases[0].Z' result.json)
    gives ".phases[0].Z == $Z" "${gas[@]}" --kij methane:CO2=0.2 --kij published --kij CO2:propane=0
    warns "methane:propane = 0.0119, from DECHEMA" "${gas[@]}" --kij published
    noted "p. 413; for 130 to 214 K"
    noted "no published k_ij for carbon-dioxide:xenon, methane:xenon, propane:xenon, so 0"
    [[ $stderr != *sulfide* ]]
    warns "methane:propane = 0.018," state --mix methane,propane -T 400 -P 50 --kij published
    refuses 2 "for SRK and PR, but not for ALS" "${gas[@]}" --eos als --kij published
    printf 'name,Tc,Pc,omega\nC3H8,369.8,42.48,0.152\n' >mine.csv
    warns "methane:C3H8 = 0.018," state --fluids mine.csv --mix methane,propane -T 400 -P 50 --kij published
}

@test "a large published k_ij that goes unused gets one line, on stderr only" {
    warns "for carbon-dioxide:ethane, --kij published gives 0.1" state --eos pr --mix CO2,ethane,methane -T 400 -P 5 --json
    [ "$(wc -l <<<"$stderr")" -eq 1 ]
    [ "$(jq -c .notes <<<"$output")" = "[]" ]
    for quiet in "methane,ethane" "CO2=0,ethane=1" "CO2,ethane --kij CO2:ethane=0"; do
        # shellcheck disable=SC2086 # the last has three words
        says "Z" state -T 400 -P 5 --mix $quiet
        noted_nothing
    done
}

@test "constants define a new fluid, or override one" {
    gives '.phases[1].Z | near(0.819094; 1e-6)' state --Tc 425.1 --Pc 37.96 --omega 0.2 -T 350 -P 9.4573
    gives '.points[-1].T == 600' dome --Tc 600
    refuses 2 "needs the fluid's critical volume" sat --eos tcc --Tc 425 --Pc 38 --omega 0.2 -T 350
}

@test "Tc and Pc are a new fluid for a model that needs no omega" {
    # Smith, Van Ness and Abbott's n-butane.
    butane=(--Tc 425.1 --Pc 37.96 -T 350)
    gives '.components == ["custom fluid"] and .notes == [] and (.phases[1].V | near(2555e-6; 2e-4))' \
        state --eos rk "${butane[@]}" -P 9.4573
    refuses 2 "Cp" change --eos vdw "${butane[@]}" -P 1 --T2 400
    gives '.real == null and ([.models[] | select(.Psat) | .eos] == ["vdw", "rk"])
        and (.models[2].error | contains("--omega"))' compare --eos rk "${butane[@]}"
}

@test "whatever is borrowed from another fluid is named, and its curves are not" {
    warns "Borrowed from toluene, as no fluid was named: ω = 0.263, Vc = 0.316 L/mol and Cp" \
        sat --Tc 425.1 --Pc 37.96 -T 150
    [[ $output != *toluene* && $stderr != *triple* ]]
    gives '.real == null' compare --Tc 425.1 --Pc 37.96 -T 400
    warns "named: Pc = 41 bar, Vc" sat --eos rk --Tc 591.8 -T 500
    warns "far from those of propane (369.89 K, 42.512 bar); check their units" \
        sat --fluid propane --Tc 96.7 -T 80
    gives '.notes == []' sat --fluid propane --Tc 369.8 --Pc 42.48 -T 300
    gives '.notes == []' sat --omega 0.257 -T 500
    printf 'name,Tc,Pc,omega\nC7,650,20,0.5\n' >cut.csv
    warns "far from those of n-heptane" sat --fluids cut.csv --fluid C7 -T 500
    gives '.real == null' compare --fluids cut.csv --fluid C7 -T 500
    gives '.notes == []' sat --fluids cut.csv -T 500
}

@test "doubtful states come with a note" {
    warns "If you meant Celsius, write 150C" sat -T 150
    contains "$output" "T = 150 K"
    # 126.19 (1 + 1/m)^2, with m = 0.53831
    warns "passes through zero at 1031 K" state --fluid nitrogen -T 2000 -P 10
    warns "passes through zero" state --fluid methanol -T 9000 -P 10 --eos sbc
    warns "rises with T" sat --fluid helium -T 4 --eos tcc
    gives '.notes | length == 1' sat --fluid water -T 400 --eos sbc
    warns "m is negative" sat --fluid helium -T 4
    warns "the parameters are this kit's" sat --eos tcc -T 500
    gives '.notes[0] | contains("k0, k1 and beta_c are unconfirmed")' sat --eos sbc -T 500
}

@test "a fluid whose amount is zero gets no note" {
    gives '.notes == []' flash --mix methane=50,ethane=50,helium=0,nitrogen=0 -T 1500 -P 10
    warns "m is negative for helium" flash --mix methane=50,ethane=49,helium=1 -T 300 -P 10
}

@test "change, throttle and compress agree with one another" {
    gives '(.dH | fabs < 1e-6) and .dS > 0 and .outlet.vapour_fraction > 0.2' \
        throttle --fluid propane -T 300 -P 15 --P2 2
    gives '.dS | fabs < 1e-8' compress --fluid methane -T 300 -P 10 --P2 50
    work=$(jq .dH result.json)
    gives ".dH | near($work; 1e-9)" change --fluid methane -T 300 -P 10 --P2 50 --T2 "$(jq .outlet.T result.json)"
    gives ".dH | near($work / 0.8; 1e-9)" compress --fluid methane -T 300 -P 10 --P2 50 --efficiency 80%
    refuses 1 "80 K to 1000 K" change -T 500 -P 1 --T2 1500
    refuses 2 "can only lower" throttle -T 500 -P 1 --P2 5
}

@test "help, version and the absence of a terminal" {
    says "lab grade" --help
    [ "$({ eoslab --help && eoslab state --help && eoslab plot --help; } | wc -L)" -le 80 ]
    says "isotherms" plot --help
    says "eoslab 1." --version
    refuses 2 "eoslab steps"
}

@test "a full disk is an error" {
    [ -w /dev/full ] || skip "there is no /dev/full"
    # shellcheck disable=SC2016 # the inner shell expands it
    run -3 sh -c '"$EOSLAB" steps >/dev/full'
}

@test "the manual and the man page mention every command and option" {
    manual=$(<"$TOP_SRCDIR/doc/manual/commands.md")
    man_page=$(sed 's/\\-/-/g' "$TOP_SRCDIR/doc/manual/eoslab.1")
    for command in $(eoslab --help | awk '/^  [a-z]/ { print $1 == "lab" ? "lab+" $2 : $1 }'); do
        for word in "${command/+/ }" $(IFS=+ && read -ra words <<<"$command" && eoslab "${words[@]}" --help | awk '/^  -/ { print $1 }'); do
            [[ $manual == *"$word"* && $man_page == *"$word"* ]] || {
                echo "$word is missing"
                return 1
            }
        done
    done
}

@test "bash completes commands, options and fluids" {
    # shellcheck source=src/cli/completion.bash
    source "$TOP_SRCDIR/src/cli/completion.bash"
    COMP_WORDS=(eoslab bu) COMP_CWORD=1
    _eoslab "$EOSLAB" bu eoslab
    [ "${COMPREPLY[*]}" = bubble ]
    COMP_WORDS=(eoslab dome --po) COMP_CWORD=2
    _eoslab "$EOSLAB" --po dome
    [ "${COMPREPLY[*]}" = --points ]
    COMP_WORDS=(eoslab --fluid tol) COMP_CWORD=2
    _eoslab "$EOSLAB" tol --fluid
    [ "${COMPREPLY[*]}" = toluene ]
    _eoslab "$EOSLAB" 1,3 --fluid
    [ "${COMPREPLY[*]}" = 1,3-butadiene ]
}

@test "the options that fit recommends give the fit again" {
    printf '%s\n' name,Tc,Pc,omega 'my gas,305.3,48.7,0.1' >'my fluids.csv'
    printf '%s\n' T,P,x 250,16.5,0.15 250,19.9,0.4 250,21.3,0.65 >data.csv
    own=(--fluids 'my fluids.csv' --m graboski --Tc CO2=306 --Tc 'my gas=304' --Pc 'CO2=7.5 MPa')
    exits 0 fit data.csv --mix 'CO2,my gas' "${own[@]}"
    eval "set -- ${output##*Use it with}"
    gives '.after.P_error_percent > 0' fit data.csv --mix 'CO2,my gas' "${own[@]}"
    best=$(jq .after.P_error_percent result.json)
    gives ".before.P_error_percent - $best | fabs < 0.02" fit data.csv --mix 'CO2,my gas' "$@"
}

@test "what is given twice, or stands for nothing, is said or refused" {
    warns "-T was given more than once, and only the last was used: 400" sat -T 500 -T 400
    warns "--Tc 590 was not used, since 592 replaces it" sat -T 500 --Tc 590 --Tc 592
    warns "-T was not used" fit co2-decane --mix CO2,decane -T 342.9
    refuses 2 "give one table" fit co2-ethane --input other.csv --mix CO2,ethane
    refuses 2 'no question "3x"' lab hint 1 3x
    refuses 2 "no work file" lab key 1 --work missing.txt
}

@test "a range, or a T alone, is drawn" {
    gives '[.series[].label] == ["ideal gas", "300 K", "350 K", "400 K"]' plot z --from 300 --to 400 --points 3
    gives 'any(.series[]; .label == "450 K")' plot dome -T 450
    gives '[.points[].T] == [450]' dome --from 450 --points 1
    refuses 2 "at most 20 isotherms" plot z --points 21
}

@test "what a device keeps constant changes by exactly 0" {
    gives '.dS == 0' compress --eos ideal --fluid nitrogen -T 300 -P 1 --P2 8
    gives '.dH == 0' throttle --fluid nitrogen -T 300 -P 100 --P2 8
}

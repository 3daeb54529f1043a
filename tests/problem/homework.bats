#!/usr/bin/env bats
# Thirty problems of the kinds that textbooks set, each typed as it is set, then
# walked and marked. The answers were computed apart from this kit, and are in SI.
load ../helpers

# answers "PATH=VALUE ..." COMMAND...: each is in the JSON, to within $WITHIN.
answers() {
    local pair filter=true
    for pair in $1; do
        filter+=" and (${pair%=*} | near(${pair#*=}; ${WITHIN:-1e-6}))"
    done
    gives "$filter" "${@:2}"
}

# worked "NAME=VALUE ..." UNIT OPTION...: the walk has each line, and the tutor
# takes the value, in that SI unit, but not one that is 3 % out.
worked() {
    local pair name value
    eoslab steps "${@:3}" --json >steps.json
    for pair in $1; do
        name=${pair%=*} value=${pair#*=}
        exits 0 check "$name" "$value $2" "${@:3}" --json
        [[ $output =~ \"quantity\":\ \"([^\"]*) ]]
        name=${BASH_REMATCH[1]}
        holds "any(.steps[].items[]; .name == \"$name\" and (.value | near($value; 1e-3)))" steps.json
        exits 1 check "$name" "1.03 * ($value) $2" "${@:3}"
    done
}

ETHYLENE=(--fluid ethylene --Tc 282.35 --Pc 5041628Pa --omega 0.085)
PROPANE=(--fluid propane --Tc 369.95 --Pc 4245518Pa --omega 0.152)
OCTANE=(--Tc 569.4 --Pc 24.97 --omega 0.398 -T 427.85 -P 0.215MPa)

@test "1: the pressure of methane, from tabulated a and b" {
    answers ".P=7284841.05" state --eos vdw -T 273 -V 0.25L/mol --a "2.3026 L2 bar/mol2" --b 0.043067
    answers ".P=7524490.95" state --eos rk -T 273 -V 0.25L/mol --a "32.205 L2 bar K^0.5/mol2" --b 0.029850
    worked P=7284841 Pa --eos vdw -T 273 -V 0.25L/mol --a "2.3026 L2 bar/mol2" --b 0.043067
    worked P=7524491 Pa --eos rk -T 273 -V 0.25L/mol --a "32.205 L2 bar K^0.5/mol2" --b 0.029850
}

@test "2: the volume of methanol vapour" {
    answers ".V=0.003963491845 .phases[-1].Z=0.9533969967" state --eos rk --Tc 512.6 --Pc 81 -T 500 -P 10
    worked V=0.0039635 m3/mol --eos rk --Tc 512.6 --Pc 81 -T 500 -P 10
}

@test "3: the fugacity of ethylene, at a measured volume and at the root" {
    gas=(state --eos vdw --a "0.453 J m3/mol2" --b 0.571e-4m3/mol -T 373)
    gives '.P * (.phases[0].ln_phi[0] | exp) | near(7379922.29; 1e-6)' "${gas[@]}" -V 2.072e-4m3/mol
    says "f 73.255 bar" "${gas[@]}" -P 100 --all
    answers ".V=0.000210317692" "${gas[@]}" -P 100
    worked f=7379922 Pa "${gas[@]:1}" -V 2.072e-4m3/mol
    worked f=7325524 Pa "${gas[@]:1}" -P 100
}

@test "4: how hot a cylinder of propane is, by its gauge" {
    # They took the atmosphere to be 101.3 kPa.
    WITHIN=1e-5 answers ".T=384.160134" state --eos vdw --a "9.24e6 atm cm6/mol2" --b 90.7cm3/mol --M 44g/mol \
        --mass 22.7kg --volume 0.15m3 -P "4790 kPa gauge"
    worked T=384.16 K --eos vdw --a "9.24e6 atm cm6/mol2" --b 90.7cm3/mol --M 44g/mol \
        --mass 22.7kg --volume 0.15m3 -P "4790 kPa gauge"
}

@test "5: the pressure of carbon dioxide, with either m" {
    gas=(state --Tc 304.2 --Pc 72.9atm --omega 0.225 -T 300 -V 2.5m3/kmol)
    WITHIN=1e-8 answers ".P=950505.0523" "${gas[@]}" --m graboski
    WITHIN=1e-8 answers ".P=950505.9257" "${gas[@]}"
    worked P=950505 Pa "${gas[@]:1}" --m graboski
}

@test "6: a tank for ten kilograms of butane" {
    answers ".volume=0.02057777375" state --eos rk --Tc 425.2 --Pc 37.9 -T 333.2 -P 50 --mass 10kg --M 58.12
    worked volume=0.020578 m3 --eos rk --Tc 425.2 --Pc 37.9 -T 333.2 -P 50 --mass 10kg --M 58.12
}

@test "7: the pressure in a cylinder of carbon monoxide" {
    tank=(state -T 223 --mass 4kg --M 28g/mol --volume 0.031415927m3)
    answers ".P=7229294.72 .V=0.000219911486" "${tank[@]}" --eos vdw --a "1.474 bar m6/kmol2" --b 0.0395m3/kmol
    answers ".P=7509229.44" "${tank[@]}" --eos rk --a "17.22 bar m6 K^0.5/kmol2" --b 0.02737m3/kmol
    worked P=7509229 Pa "${tank[@]:1}" --eos rk --a "17.22 bar m6 K^0.5/kmol2" --b 0.02737m3/kmol
}

@test "8: the volume of a kilogram of a mixture given by mass" {
    gas=(state --eos vdw --mix "CO2=0.8,methane=0.2" --by-mass --Tc CO2=304.1 --Tc methane=190.4
        --Pc "CO2=7.38MPa,methane=4.60MPa" -T 310.94 --mass 1kg)
    # The molar masses were not given, so theirs may differ in the fifth figure.
    WITHIN=2e-4 answers ".volume=0.00175605085 .V=5.7304541e-5 .z[0]=0.59318556" "${gas[@]}" -P 86.19MPa
    WITHIN=2e-4 answers ".volume=0.00632360774" "${gas[@]}" -P 8.619MPa
    worked volume=0.0063236 m3 "${gas[@]:1}" -P 8.619MPa
    says Right check V "0.0017561 m3/kg" "${gas[@]:1}" -P 86.19MPa
}

@test "9: both volumes of butane at its measured vapour pressure" {
    answers ".phases[0].V=0.000133274756 .phases[1].V=0.00255546148" state --eos rk --Tc 425.1 --Pc 37.96 -T 350 -P 9.4573
    worked "V_liquid=0.00013327 V_vapour=0.0025555" m3/mol --eos rk --Tc 425.1 --Pc 37.96 -T 350 -P 9.4573
}

@test "10: the pressure of compressed methane" {
    answers ".P=18977416.1" state --eos rk --Tc 190.6 --Pc 45.99 -T 323.15 -V 0.125m3/kmol
    worked P=18977416 Pa --eos rk --Tc 190.6 --Pc 45.99 -T 323.15 -V 0.125m3/kmol
}

@test "11: the departures of hot butane" {
    answers ".phases[0].H_dep=-4503.01954 .phases[0].S_dep=-6.54241929 .phases[0].Z=0.685189007" \
        state --eos rk --Tc 425.1 --Pc 37.96 -T 500 -P 50
    worked HR=-4503.02 J/mol --eos rk --Tc 425.1 --Pc 37.96 -T 500 -P 50
    worked SR=-6.5424 "J/(mol K)" --eos rk --Tc 425.1 --Pc 37.96 -T 500 -P 50
}

@test "12: ethylene by three equations" {
    answers ".models[1].phase.Z=0.927762289 .models[2].phase.Z=0.928456148 .models[3].phase.Z=0.920027377
        .models[1].phase.V=0.00191656904 .models[2].phase.V=0.00191800241 .models[3].phase.V=0.00190059028" \
        compare "${ETHYLENE[@]}" -T 25C -P 12
    worked Z=0.92003 "" --eos pr "${ETHYLENE[@]}" -T 25C -P 12
}

@test "13: nitrogen, thin and dense" {
    printf 'V (L/mol)\n250\n0.1\n' >volumes.csv
    answers ".[0].P=9976.70788 .[1].P=26990681.7" state --eos vdw --a "1.37 bar dm6/mol2" --b 0.0387dm3/mol \
        -T 300 --input volumes.csv
    worked P=26990682 Pa --eos vdw --a "1.37 bar dm6/mol2" --b 0.0387dm3/mol -T 300 -V 0.1
}

@test "14: both volumes of octane" {
    answers ".phases[0].V=0.000226979267 .phases[1].V=0.0152080286" state "${OCTANE[@]}"
    worked "V_liquid=0.00022698 V_vapour=0.015208" m3/mol "${OCTANE[@]}"
}

@test "15: the departures of octane vapour" {
    answers ".phases[1].H_dep=-890.257887 .phases[1].S_dep=-1.39848046" state --eos pr "${OCTANE[@]}"
    worked H_dep_vapour=-890.26 J/mol --eos pr "${OCTANE[@]}"
}

@test "16: a steam compressor, ideal and real" {
    steam=(compress --eos vdw --a "0.55366 Pa m6/mol2" --b 3.049e-5m3/mol --cp "29.114 J/(mol K)" -T 200C -P 1MPa --P2 8MPa)
    answers ".outlet.T=869.893575 .dH=10783.2948" "${steam[@]}"
    answers ".outlet.T=958.027507 .dH=13479.1185" "${steam[@]}" --efficiency 0.8
    worked "T2s=869.89 T2=958.03" K "${steam[@]:1}" --efficiency 0.8
    worked "work_ideal=10783 work=13479" J/mol "${steam[@]:1}" --efficiency 0.8
}

@test "17: the vapour pressure of water" {
    answers ".P=467869.862" sat --eos pr --Tc 647.1 --Pc 220.55 --omega 0.345 -T 150C
    worked Psat=467870 Pa --eos pr --Tc 647.1 --Pc 220.55 --omega 0.345 -T 150C
}

@test "18: the pressure in a vessel of steam" {
    answers ".P=2086038.05" state --Tc 647.096 --Pc 220.64 --omega 0.3443 -T 220C --mass 5kg --M 18.015 --volume 0.5m3
    worked P=2086038 Pa --Tc 647.096 --Pc 220.64 --omega 0.3443 -T 220C --mass 5kg --M 18.015 --volume 0.5m3
}

@test "19: nitrogen through a valve" {
    valve=(throttle --eos pr --fluid nitrogen --Tc 126.2 --Pc 3394388Pa --omega 0.04 -T 300 -P 200 --P2 1)
    WITHIN=2e-4 answers ".outlet.T=265.50611" "${valve[@]}"
    WITHIN=1e-5 answers ".outlet.T=264.154812" "${valve[@]}" --cp "1 J/(g K)"
    worked T2=265.51 K "${valve[@]:1}"
}

@test "20: a cubic metre of carbon dioxide under a piston" {
    gas=(--eos pr --fluid CO2 --Tc 304.2 --Pc 7376460Pa --omega 0.2252 --volume 1m3 -T 150C -P 50 --P2 300)
    answers ".outlet.volume=0.142045975 .moles*.dU=-6616532.61 .moles*.Q_closed=-15471701.2 .moles*.W_closed=8855168.62" \
        change "${gas[@]}"
    # Here and in 21 the answer depends on whose Cp is used.
    WITHIN=2e-3 answers ".outlet.T=611.511936 .outlet.volume=0.264148378 .moles*.W_closed=8267491.34" compress "${gas[@]}"
    worked "dU=-6616533 heat=-15471701 work=8855169" J "${gas[@]}" --device change
    worked V2=0.14205 m3 "${gas[@]}" --T2 150C
    worked work=8267491 J "${gas[@]}"
}

@test "21: carbon monoxide under a piston, with no heat" {
    gas=(--eos pr --fluid CO --Tc 132.9 --Pc 3475447Pa --omega 0.049 -T 75C -P 1 --P2 47)
    WITHIN=3e-3 answers ".outlet.T=989.995637 .W_closed=14536.9613 .dH=19985.9267" compress "${gas[@]}"
    worked "work=$(jq .W_closed result.json)" J/mol "${gas[@]}" --device piston
}

@test "22: the physical roots for ethylene, up to 200 MPa" {
    printf 'P (MPa)\n1\n3\n10\n100\n150\n170\n175\n200\n' >pressures.csv
    answers ".[0].phases[0].Z=0.0328102477 .[0].phases[1].Z=0.886919801 .[1].phases[0].Z=0.0931859956
        .[1].phases[1].Z=0.510685399 .[2].phases[0].Z=0.280963288 .[3].phases[0].Z=2.1728535 .[4].phases[0].Z=3.12579681
        .[5].phases[0].Z=3.49992383 .[6].phases[0].Z=3.59298666 .[7].phases[0].Z=4.05591201" \
        state --eos pr "${ETHYLENE[@]}" -T 250 --input pressures.csv
    worked "Z_below_1=-5.0172 Z_below_2=-1.5242 Z=4.0559" "" --eos pr "${ETHYLENE[@]}" -T 250 -P 200MPa
    says "two more real roots, -3.2938 and -2.349." steps --eos pr "${ETHYLENE[@]}" -T 250 -P 175MPa
}

@test "23: the spinodals and vapour pressure of propane" {
    gives '[.steps[].items[] | select(.name) | {(.name): .value}] | add
        | (.Psat | near(2979748.86; 1e-6)) and (.P_spinodal_liquid | near(2112263.11; 1e-6))
        and (.P_spinodal_vapour | near(3288083.98; 1e-6))' steps "${PROPANE[@]}" -T 350
    worked "Psat=2979749 P_spinodal_liquid=2112263" Pa "${PROPANE[@]}" -T 350
}

@test "24: the vapour pressure of benzene, with either m" {
    answers ".P=99941.552" sat --Tc 562.1 --Pc 48.9 --omega 0.212 -T 80.1C --m graboski
    answers ".P=100224.712" sat --Tc 562.1 --Pc 48.9 --omega 0.212 -T 80.1C
    worked Psat=99941.6 Pa --Tc 562.1 --Pc 48.9 --omega 0.212 -T 80.1C --m graboski
}

@test "25: the bubble pressure of three hydrocarbons" {
    liquid=(--eos pr --mix "1-pentene=0.2,hexane=0.3,heptane=0.5" -T 315 --Tc "1-pentene=464.7,hexane=507.4,heptane=540.3"
        --Pc "1-pentene=35.2611,hexane=30.14419,heptane=27.33748" --omega "1-pentene=0.245,hexane=0.2975,heptane=0.3457")
    answers ".points[0].P=47332.8842 .points[0].y[0]=0.593165692 .points[0].y[1]=0.257904473" bubble "${liquid[@]}"
    worked P_bubble=47333 Pa "${liquid[@]}"
    worked y_1=0.59317 "" "${liquid[@]}" --quality 0
}

@test "26: a reservoir fluid, in field units" {
    oil=(--eos pr --mix "methane=0.5532,butane=0.263,decane=0.1838" -T 160F -P 2000psia
        --Tc "methane=343R,butane=765.3R,decane=1111.7R" --Pc "methane=666.4psia,butane=550.6psia,decane=305.2psia"
        --omega "methane=0.0104,butane=0.1995,decane=0.4898" --kij "methane:butane=0.02,methane:decane=0.035")
    WITHIN=1e-4 answers ".vapour_fraction=0.237971443 .x[0]=0.44677199 .y[0]=0.894002164 .y[2]=0.00520233605
        .phases[0].rho=521.912231 .phases[1].rho=126.096948" flash "${oil[@]}"
    worked "quality=0.23797 x_1=0.44677" "" "${oil[@]}"
    worked "rho_liquid=521.91 rho_vapour=126.1" kg/m3 "${oil[@]}"
}

@test "27: both roots for propane, in field units" {
    answers ".phases[0].Z=0.0511129005 .phases[1].Z=0.792902723" state "${PROPANE[@]}" -T 100F -P 185psia
    worked "Z_liquid=0.051113 Z_vapour=0.7929" "" "${PROPANE[@]}" -T 100F -P 185psia
}

@test "28: bubble temperatures of methane with propane" {
    while read -r P x1 x2 T y1 liquid vapour; do
        feed=(--eos rk -P "$P" --mix "methane=$x1,propane=$x2" --Tc "methane=190.6,propane=369.95"
            --Pc "methane=46.00155,propane=42.45518")
        answers ".T=$T .y[0]=$y1 .phases[0].V=$liquid .phases[1].V=$vapour" flash --quality 0 "${feed[@]}"
        worked "T_bubble=$T" K "${feed[@]}"
        worked "V_liquid=$liquid" m3/mol "${feed[@]}" --quality 0
    done <<'END'
12.5 0.05 0.95 276.28585 0.457472609 9.14654574e-5 0.00160647194
30.8 0.453 0.547 211.301601 0.974258469 6.69016841e-5 0.000452078145
50 0.5 0.5 236.653829 0.934951136 7.28773098e-5 0.00028679628
83.2 0.6 0.4 273.655843 0.804140286 9.3098633e-5 0.00016149248
END
}

@test "29: the volume of ammonia" {
    answers ".V=0.000574873461 .phases[0].Z=0.871826771" state --eos vdw --Tc 405.5 --Pc 111.3atm -T 450 -P 56atm
    worked V=0.00057487 m3/mol --eos vdw --Tc 405.5 --Pc 111.3atm -T 450 -P 56atm
}

@test "30: benzene and toluene vapours" {
    answers ".phases[-1].Z=0.891545036" state --eos pr --Tc 562.0 --Pc 49.06 --omega 0.217 -T 240C -P 10
    answers ".phases[-1].Z=0.841728989" state --eos pr --Tc 591.7 --Pc 41.26 --omega 0.273 -T 240C -P 10
    worked Z_vapour=0.84173 "" --eos pr --Tc 591.7 --Pc 41.26 --omega 0.273 -T 240C -P 10
}

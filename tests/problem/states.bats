#!/usr/bin/env bats
# States from any two values; amounts; a problem's own data.
load ../helpers

@test "under the dome there is the equilibrium, and the equation's own value" {
    gas=(--eos vdw --a 9.4 --b 0.09)
    gives '.P > 0' sat "${gas[@]}" -T 300
    cp result.json sat.json
    gives "(.P | near($(jq .P sat.json); 1e-12))
        and (.vapour_fraction | near($(jq '(5e-4 - .liquid.V) / (.vapour.V - .liquid.V)' sat.json); 1e-9))
        and (.P_one_phase | near(8.31446261815324 * 300 / 4.1e-4 - 0.94 / 25e-8; 1e-9))" state "${gas[@]}" -T 300 -V 0.5
    gives '.T_one_phase | near((2e6 + 0.94 / 25e-8) * 4.1e-4 / 8.31446261815324; 1e-9)' state "${gas[@]}" -P 20 -V 0.5
    says "the equation itself gives P = 23.2375 bar" state "${gas[@]}" -T 300 -V 0.5
    gives 'has("P_one_phase") | not' state "${gas[@]}" -T 300 -V 5
    gives '.P_one_phase < 0 and .P > 0' state --fluid water -T 300 -V 0.05
}

@test "a volume is the same however it is given" {
    gives '.P > 0' state --fluid argon --M 40 -T 300 -V 0.25
    same=".P | near($(jq .P result.json); 1e-12)"
    for way in "-V 0.00625m3/kg" "--rho 160" "--rho 4mol/L" "--moles 8 --volume 2L" "--mass 320g --volume 0.002m3"; do
        read -ra words <<<"$way"
        gives "$same" flash --fluid argon --M 40 -T 300 "${words[@]}"
    done
}

@test "a tank holds the equilibrium, even where state lists the roots" {
    mix=(--mix "methane=1,butane=1" -T 300 -P 40 --volume 1m3)
    gives '.phases | length == 2' flash "${mix[@]}"
    gives ".moles | near($(jq '1 / ([.phases[] | .fraction * .V] | add)' result.json); 1e-12)" state "${mix[@]}"
}

@test "values that fix no state, or several, are told so" {
    refuses 1 "more than one state has T = 300 K and H = -500 J/mol: 300 K and" state --fluid nitrogen -T 300 --H -500
    refuses 1 "no state has" state --fluid nitrogen -T 300 --H -5000
    refuses 1 "more than b" state -T 500 -V 0.01
    refuses 1 "under the dome, which ends at 593 K" state -T 600 --quality 0.5
    refuses 1 "more than one state" flash --mix methane=0.8,butane=0.2 -T 310 --quality 0.99
    refuses 1 "a further liquid" flash --mix water,hexane -P 10 --quality 0.3
    refuses 1 "depend on T alone" state --eos ideal -T 500 --U 100
    refuses 2 "both values give V" state -V 1 --rho 1
    refuses 2 "there are 3" state -T 500 -P 10 -V 1
    refuses 2 "an amount with a volume gives V" state -T 500 -P 10 --moles 1 --volume 1
    refuses 2 "--volume gives V only with" state -T 500 --volume 1
    refuses 2 "between 0 and 1" state -T 500 --quality 90
    refuses 2 "whole volume is --volume" state -T 500 -V 1m3
    refuses 2 "give it with --M" state --Tc 300 --Pc 40 --omega 0 -T 500 --rho 10
    refuses 2 "give it with --cp" state --Tc 300 --Pc 40 --omega 0 -P 1 --H 10
}

@test "what needs an unknown M or Cp is null" {
    gives '.phases[0] | [.rho, .H, .S, .U, .Cp, .Cv, .mu_JT, .sound] == [range(8) | null] and .U_dep < 0' \
        state --Tc 300 --Pc 40 --omega 0 -T 400 -V 1
    gives '.phases[0] | .sound == null and .Cp > .Cv' state --Tc 300 --Pc 40 --omega 0 -T 400 -V 1 --cp 30
}

@test "the ideal gas does as the first-year formulas say" {
    air=(--eos ideal --M 29 --cp 3.5R -T 300 -P 1)
    gives '.phases[0] | .Z == 1 and .mu_JT == 0 and (.sound | near(1.4 * 8.314462618 * 300 / 0.029 | sqrt; 1e-9))' state "${air[@]}"
    gives '(.outlet.T | near(300 * pow(8; 0.4); 1e-9)) and (.W_closed / .dH | near(1 / 1.4; 1e-9))' \
        compress "${air[@]}" --volume 8L --V2 1L
    gives '(.W_closed | near(8.314462618 * 300 * (5 | log); 1e-9)) and (.W_closed + .Q_closed | fabs < 1e-9)' change "${air[@]}" --P2 5
    gives '.power / .dH | near(100; 1e-12)' compress "${air[@]}" --P2 5 --flow 2.9kg/s
    gives '(.P | near(8314.462618 * 50; 1e-9)) and .vapour_fraction == 1' flash --eos ideal --mix water=1,decane=1 -T 50 -V 1
    says "Shaft work, ΔH = 5096.9 J/mol In a closed cylinder, reversibly and with no heat: work done on it = 3640.6 J/mol" \
        compress "${air[@]}" --P2 5
    refuses 2 "no liquid" sat --eos ideal -T 300
}

@test "a formula for Cp is integrated exactly" {
    gives '(.dH / 8.31446261815324 | near(3 * 1700 + 5e-4 * (1800 * 1800 - 1e4) + 4000 * (1 / 100 - 1 / 1800); 1e-12))
        and (.dS / 8.31446261815324 | near(3 * (18 | log) + 1.7 + 2000 * (1e-4 - 1 / 1800 / 1800); 1e-12))' \
        change --eos ideal --cp "R*(3 + 1e-3*T + 4000/T^2)" -T 100 -P 1 --T2 1800
    refuses 2 "if that is Cp/R" state --cp "3.5" -T 500 -P 1
    refuses 2 "--cp" state --cp "30+x" -T 500 -P 1
    refuses 1 "below R" change --cp "40-0.05*T" -T 500 -P 1 --T2 900
}

@test "a mixture's own constants go to the fluid that is named" {
    gives '.P | near(8.31446261815324 * 400 / (5e-4 - 5e-5) - 0.225 / 25e-8; 1e-9)' \
        state --eos vdw --mix A=1,B=1 --a A=1 --a B=4 --b A=0.04,B=0.06 -T 400 -V 0.5
    refuses 2 "say whose value it is" state --mix methane,ethane --Tc 190 -T 300 -P 1
    refuses 2 "propane is not a fluid of this problem" state --mix methane,ethane --Tc propane=370 -T 300 -P 1
    refuses 2 "add --eos rk" state --eos vdw --a "32 L2 bar K^0.5/mol2" --b 0.03 -T 300 -P 1
    refuses 2 "needs ω" state --a 2 --b 0.03 -T 300 -P 1
    refuses 2 "give one pair" state --eos vdw --a 2 --b 0.03 --Tc 200 -T 300 -P 1
    refuses 2 "SRK's formula" state --eos pr --m graboski -T 300 -P 1
}

@test "a and b may be per mass" {
    nitrogen=(state --eos vdw --a "0.175 m6 kPa/kg2" --b 0.00138m3/kg -T 175 -V 0.00375m3/kg)
    gives '.P | near(8.31446261815324 / 0.028 * 175 / 0.00237 - 175 / 0.00375 / 0.00375; 1e-9)' "${nitrogen[@]}" --M 28
    refuses 2 "give the molar mass with --M" "${nitrogen[@]}"
}

@test "a name that is not in the table is not passed over in silence" {
    warns "tolune is not in the table" state --fluid tolune --Tc 591 --Pc 41 --omega 0.26 -T 500 -P 1
    refuses 2 "toluene" state --fluid tolune --a 25 -T 500 -P 1
}

@test "the walk and the tutor use the m that was chosen" {
    says "0.48508" steps --m graboski
    says "" check m "0.48508+1.55171*0.263-0.15613*0.263^2" --m graboski
}

@test "a table may give any two values, per mole or per mass" {
    gives '.P > 0' state --fluid argon --M 40 -T 300 -V 0.25
    P=$(jq .P result.json)
    for table in 'T,V (m3/kg)\n300,0.00625' 'T,V\nK,m3/kg\n300,0.00625' 'T,V\n300,6.25 L/kg' 'T,density_mol_L\n300,4' \
        'T,P,rho\n300,,160' 'T,mass (g),volume (L)\n300,320,2'; do
        printf '%b\n' "$table" >states.csv
        gives ".[0].P | near($P; 1e-12)" state --fluid argon --M 40 --input states.csv
    done
    printf 'T,V (furlongs)\n300,1\n' >states.csv
    refuses 2 "not understood: V (furlongs)" state --input states.csv
}

@test "beside T and P, other columns are someone's results" {
    printf 'T,P,V,H (furlongs),S,S\n500,10,1,2,3,4\n' >states.csv
    gives '.[0] | .T == 500 and .P == 1e6' state --input states.csv
}

@test "a table of processes, with a row that fails" {
    printf 'T,quality,P2\n300,0,2\n400,0,2\n' >valves.csv
    exits 1 throttle --fluid propane --input valves.csv --csv
    [ "$(awk -F, 'NR == 2 { print ($5 > 0.3 && $5 < 0.4), $4 + 0 }' <<<"$output")" = "1 200000" ]
    noted "1 of 2 rows"
}

@test "a unit is not read with another prefix than the one that was typed" {
    for unit in ML Ml Mm3; do
        refuses 2 "10 $unit" state -T 500 -P 1 --volume "10 $unit"
    done
    refuses 2 "10 Mg" state -T 500 -P 1 --mass "10 Mg"
    gives '.volume | near(1e-5; 1e-12)' state -T 500 -P 1 --volume "10 ml"
    gives '.V | near(4e-3; 1e-9)' state -T 500 -V "4000 ML/MOL"
}

@test "a bare pressure that looks like pascals gets a note" {
    warns "If you meant pascals, write 101325Pa" state --fluid nitrogen -T 300 -P 101325
    warns "P was read as 101325 bar" state --fluid nitrogen --input - <<<$'T,P\n300,101325'
    warns "--Pc of ethane was read as 4872 bar" state --mix methane,ethane --Pc ethane=4872 -T 300 -P 1
    refuses 2 "write 80%" compress -T 500 -P 1 --P2 2 --efficiency 80
    exits 0 state --fluid nitrogen --input - <<<$'T,P (bar)\n300,5000'
    noted_nothing
    gives '.notes | any(test("pascals"))' flash --fluid nitrogen -T 300 -P 101325
    refuses 1 "write 101325Pa" sat --fluid water -P 101325
    refuses 2 "--P2 was read as 101325 bar" throttle --fluid nitrogen -T 300 -P 200 --P2 101325
    for P in 101325bar 101325Pa 3000; do
        exits 0 state --fluid nitrogen -T 300 -P $P
        noted_nothing
    done
}

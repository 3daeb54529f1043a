#!/usr/bin/env bats
# The commands for mixtures.
load ../helpers

exact_pair() {
    printf '%s\n' name,Tc,Pc,omega methane,190.564,45.992,0.01142 \
        n-butane,425.125,37.96,0.200810094644 >pair.csv
}

@test "bubble, dew and flash find an exact tie line beside the critical point" {
    exact_pair
    gives '.points | length == 1 and (.[0].P | near(13852841.322365643; 1e-7))' \
        bubble --fluids pair.csv --mix methane=0.7528610566637927,n-butane=0.2471389433362073 -T 310
    gives '.points | length == 2 and .[0].P < .[1].P and (.[1].P | near(13021349.74905103; 1e-9))' \
        dew --fluids pair.csv --mix methane=0.8240357913643775,n-butane=0.1759642086356225 -T 310
    gives '(.x[0] | near(0.6538610566637926; 1e-8)) and (.y[0] | near(0.8240357913643775; 1e-8))
        and ([.phases[].label] == ["liquid", "vapour"]) and .K[0] > 1' \
        flash --fluids pair.csv --mix methane=70,n-butane=30 -T 310 -P 13021349.74905103Pa
}

@test "one phase has no x, y or K" {
    gives '.vapour_fraction == 1 and (has("x") | not)' flash --mix methane=1,ethane=1 -T 300 -P 1
    gives '.vapour_fraction == 0' flash --mix methane=1,decane=9 -T 300 -P 100
}

@test "amounts are normalised, with a note unless they sum to 1 or 100" {
    eoslab state --mix methane=0.5,ethane=0.5 -T 200 -P 10 --csv >fractions.csv
    warns "sum to 10" state --mix methane=5,ethane=5 -T 200 -P 10 --csv
    [ "$output" = "$(cat fractions.csv)" ]
    exits 0 flash --mix "methane=50,0;ethane=50,0" -T 200 -P 10
    noted_nothing
}

@test "a component may be absent" {
    gives '.x[1] == 0 and .K[1] > 0' flash --mix N2=0.2,CO2=0,methane=0.8 -T 130 -P 10
}

@test "kij changes the answer, and only TCC may have two" {
    gives '.points[0].P > 0' bubble --mix CO2=1,ethane=1 -T 250
    gives ".points[0].P > 1.2 * $(jq .points[0].P result.json)" bubble --mix CO2=1,ethane=1 -T 250 --kij ethane:CO2=0.13
    refuses 2 "has two values" bubble --mix CO2=1,ethane=1 -T 250 --kij CO2:ethane=0.1 --kij ethane:CO2=0.2
    gives '.points[0].P > 0' bubble --eos tcc --mix CO2=1,ethane=1 -T 250 --kij CO2:ethane=20 --kij ethane:CO2=40
    gives "(.points[0].P - $(jq .points[0].P result.json) | fabs) > 100" \
        bubble --eos tcc --mix CO2=1,ethane=1 -T 250 --kij CO2:ethane=30
    refuses 2 "not in the mixture" bubble --mix CO2=1,ethane=1 -T 250 --kij CO2:water=0.1
}

@test "where there is no answer it says why" {
    refuses 1 "no bubble point at 500 K" bubble --mix methane=1,ethane=1 -T 500
    refuses 1 "stops at two phases" flash --mix water=4,hexane=3,methane=3 -T 300 -P 10
    refuses 2 "no mixing rule" flash --eos sbc --mix methane=1,ethane=1 -T 200 -P 10
    refuses 2 "twice" flash --mix methane=1,CH4=1 -T 200 -P 10
    refuses 2 "negative" flash --mix methane=-1,ethane=2 -T 200 -P 10
    refuses 2 "no amount" flash --mix methane=1,ethane -T 200 -P 10
}

@test "two liquids are not called a vapour" {
    gives '[.phases[].label] == ["liquid", "liquid"] and .vapour_fraction == 0' \
        flash --mix water=1,hexane=1 -T 300 -P 1
}

@test "bubble says when both phases are dense" {
    gives '[.points[].dense] == [true, true]' \
        bubble --eos pr --mix CO2=.8,n-dodecane=.2 --kij CO2:n-dodecane=.11 -T 313
    says "151.046 bar; both phases are dense" bubble --mix methane=.5,H2S=.5 --kij methane:H2S=.08 -T 260
    gives '.points[0].dense == false' bubble --mix methane=1,butane=9 -T 300
}

@test "a fluid beyond its Cp data is named, and refused only when it matters" {
    warns "Cp data of n-butane end at 200 K" throttle --mix methane=.95,ethane=.04,n-butane=.01 -T 230 -P 80 --P2 20
    refuses 1 "Cp data of n-butane, 200 K to 1000 K" change --mix methane=.1,n-butane=.9 -T 100 -P 1 --T2 300
    exits 0 throttle --mix methane=1,n-butane=0 -T 230 -P 80 --P2 20
    noted_nothing
}

@test "fifty components are allowed, and no more" {
    eoslab fluids --csv | sed '1d; s/,.*/=2/' >all.txt
    gives '.phases[0].ln_phi | length == 50' flash --mix "$(head -n 50 all.txt | paste -sd, -)" -T 420 -P 20
    refuses 2 "1 to 50" flash --mix "$(paste -sd, all.txt)" -T 420 -P 20
}

@test "steps walks a mixture, whether it splits or not" {
    says "vapour fraction β" steps --mix methane=1,propane=1,butane=1 -T 300 -P 30
    for part in "(5-7)" "(5-24)" "(5-30)" "substitution"; do
        contains "$output" "$part"
    done
    says "the feed is one phase (liquid)" steps --mix methane=1,butane=9 -T 300 -P 100
    contains "$output" "on this tie line"
}

@test "fit improves on measured data, whichever fluid comes first" {
    needs gnuplot
    data=$TOP_SRCDIR/data/co2-decane.csv
    # A coarse grid search in Python gave 0.10 for PR; SRK needs a little more.
    gives '(.kij | near(0.11; 0.1)) and .before.P_error_percent > 20 and .after.P_error_percent < 3.5' \
        fit "$data" --mix CO2,decane -o fit.svg
    grep -q "k_ij = 0.11" fit.svg
    gives ".kij | near($(jq .kij result.json); 1e-4)" fit "$data" --mix decane,CO2
    printf 'T,P,x\n300,10,37\n' >percent.csv
    refuses 2 "percent.csv:2: mole fractions" fit percent.csv --mix CO2,decane
}

@test "states beside a bubble or dew point are found" {
    gives '.outlet | (.T | near(253.4754; 1e-6)) and (.vapour_fraction | near(0.99694; 1e-5))' \
        throttle --mix CO2=0.99,N2=0.01 --eos pr -P 25 --quality 1 --P2 20
    gives '(.T | near(273.2919; 1e-6)) and (.vapour_fraction | near(0.99002; 1e-5))' \
        flash --mix propane=0.95,ethane=0.05 -P 5 -V 4.033
    gives '(.T | near(390.725; 2e-6)) and .vapour_fraction < 1e-6' \
        flash --mix benzene=0.5,toluene=0.5 -P 2 -V 0.12279
    # shellcheck disable=SC2016 # a variable of jq's
    gives '.inlet as $in | .outlet | (.H | near($in.H; 1e-9)) and .S > $in.S
        and .T < $in.T and .vapour_fraction > 0.99 and .vapour_fraction < 1' \
        throttle --mix r32=0.5,r125=0.5 --by-mass --eos pr -P 25 --quality 1 --P2 20
    gives '.P | near(10.806e5; 5e-5)' flash --mix methane=0.99954,n-decane=0.00046 \
        --eos pr --kij methane:n-decane=0.04 -T 150.7106677898264 --quality 0.0001
}

@test "a second state is not left out, even one that has three phases" {
    refuses 1 "252.281 K and 19.2764 bar, quality 0.9999; or 325.023 K" \
        flash --mix CO2=0.999999936,N2=6.4e-8 --H -2856.88276 --U -4559.68776
    refuses 1 "bar, quality 0; or one with three phases" \
        flash --mix water,hexane -T 350 --H -25000
}

@test "a search that runs out of range blames neither the dome nor the user" {
    refuses 1 "ran out of range" compress --eos ideal --cp 21 -T 300 -P 1 --P2 1e-20
    refuses 1 "too small to compute" state --fluid water -T 5 --quality 0.5
}

@test "a formula that isomers share comes with a note" {
    warns "C7H8O was taken to mean m-cresol" state --fluid C7H8O -T 600 -P 1
    warns "taken to mean r1132e" state --mix C2H2F2=1,CO2=1 -T 400 -P 1
}

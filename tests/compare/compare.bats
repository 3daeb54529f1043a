#!/usr/bin/env bats
# Every model against the real fluid.
load ../helpers

@test "compare sets the models against the real fluid" {
    # Water boils at 1 atm at 373.124 K, where its liquid has 958.4 kg/m3.
    # shellcheck disable=SC2016 # these are jq's variables
    gives '(.real.Psat | near(101325; 1e-3)) and (.real.V_liquid | near(0.0180153 / 958.4; 1e-3))
        and (.models | length == 7)
        and (.real as $r | .models[2] | (.V_liquid / $r.V_liquid * 100 - 100) as $e
            | .V_liquid_error_percent | near($e; 1e-9))' compare --fluid water -T 373.124
    says "SBC: this model is for pure fluids" compare --mix methane=1,ethane=1 -T 300 -P 10
}

@test "compare says how wrong the ideal gas is" {
    # shellcheck disable=SC2016 # this is a variable of jq
    gives '(1 / .models[3].phase.Z - 1) as $e | .ideal | .error_in == "V" and (.error_percent | near(100 * $e; 1e-9))' \
        compare --eos pr --fluid methane -T 250 -P 100
    says "The ideal gas's P is" compare --fluid methane -T 250 -V 0.2
    says "own P" compare --fluid propane -T 300 -V 0.5
}

@test "compare says when its one phase is not the equilibrium" {
    # Methane's bubble pressure in as much decane is over 150 bar at 350 K.
    says "splits into two phases" compare --mix methane=1,decane=1 -T 350 -P 60
    run "$EOSLAB" compare --mix methane=1,decane=1 -T 350 -P 400
    [[ $output == *"stable root"* && $output != *splits* ]]
}

@test "compare does not drop a model in silence" {
    says "SRK: saturation was not found" compare --fluid toluene -T 2
}

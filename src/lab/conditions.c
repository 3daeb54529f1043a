#include "lab/conditions.h"

#include "support/names.h"

/* The compiler objects to a key that is out of range or used twice. */
const input_spec lab_conditions[CONDITION_COUNT] = {
#define INPUT(ID, field, key, ...) [key] = {INPUT_##ID, __VA_ARGS__},
#include "problem/inputs.def"
};

problem_inputs conditions_inputs(const condition_values values)
{
    problem_inputs inputs = {0};
    for (int k = 0; k < CONDITION_COUNT; k++) {
        const input_spec *spec = &lab_conditions[k];
        bool is_switch = !spec->option.argument;
        if (values[k] && !(is_switch && names_match(values[k], "no")))
            inputs.typed[spec->id] = values[k];
    }
    return inputs;
}

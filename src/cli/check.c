/* eoslab check: which of its forms is meant. */
#include "cli/commands.h"

bool command_check(request *r, failure *why)
{
    if (r->value[OPT_INPUT])
        return command_check_table(r, why);
    if (r->word_count == 0 || r->value[OPT_OUTPUT] || r->value[OPT_WORKING] ||
        r->value[OPT_MEANS])
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "usage: eoslab check QUANTITY VALUE, or eoslab check --input FILE "
            "[-o FILE]; for example, eoslab check alpha 1.2957");
    return command_check_value(r, why);
}

/* --units, and what must be said so that it misleads nobody. */
#include <stdlib.h>

#include "cli/commands.h"
#include "cli/output.h"

static void say_how_read(const char *reading)
{
    char *line = text_format(
        "%s; --units does not change what a bare number means", reading);
    print_message("note: read ", line);
    free(line);
}

static bool may_mislead(dimension d)
{
    return shown_unusually(d) || shown_per_mass(d);
}

void print_bare_value_note(const quantity *q)
{
    if (!q->bare || !may_mislead(q->unit->dimension))
        return;
    char *reading = text_format("your value as %s, since it has no unit",
                                show_in(q->si, *q->unit).text);
    say_how_read(reading);
    free(reading);
}

/* Someone who asks for °C may well think that -T 25 is now in °C. */
static void note_bare_numbers(const request *r)
{
    text read = {0};
    for (option i = 0; i < OPTION_COUNT; i++) {
        dimension d = option_dimension(i);
        if (d == MOLAR_MASS) /* --M 44 is g/mol to everyone */
            continue;
        if (r->value[i] && may_mislead(d) && quantity_is_bare(r->value[i]))
            text_addf(&read, "%s%s as %s %s", read.length ? ", " : "",
                      option_spec_of(i)->name, r->value[i],
                      unit_usual(d)->name);
    }
    if (read.length)
        say_how_read(read.bytes);
    text_free(&read);
}

bool request_choose_units(const request *r, failure *why)
{
    if (!r->value[OPT_UNITS])
        return true;
    if (!units_choose(r->value[OPT_UNITS], why))
        return false;
    note_bare_numbers(r);
    units_apply(r->format == FORMAT_TEXT);
    return true;
}

void request_note_unknown_mass(request *r)
{
    if ((shown_per_mass(MOLAR_VOLUME) || shown_per_mass(MOLAR_ENERGY) ||
         shown_per_mass(MOLAR_ENTROPY)) &&
        eos_molar_mass(&r->problem.system, r->problem.z) == 0)
        text_add(&r->notes, "The molar mass is not known, so values are per "
                            "mole.\n");
}

#include "sheet/line_unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/custom_lines.h"
#include "support/memory.h"
#include "support/names.h"

double line_molar_mass(const sheet_line *line)
{
    sheet *s = line->row->sheet;
    if (s->is.blend && line->row->subscripts)
        return 0;
    double M =
        sheet_value(s, sheet_line_at(s, sheet_row_of(s, "M_w"), line->at));
    return M > 0 ? M : 0;
}

unit line_shown_unit(const sheet_line *line, double M)
{
    unit chosen = shown_unit(line->dimension, M);
    bool is_gauge = line->dimension == PRESSURE && chosen.offset != 0;
    return is_gauge && line->row->entry.kind == VALUE_FUGACITY
               ? unit_coherent(PRESSURE)
               : chosen;
}

shown line_show(const sheet_line *line, double si)
{
    return show_in(si, line_shown_unit(line, 0));
}

/* A mixture's phases differ in molar mass, so they are shown per mole. */
composed_unit line_unit(const sheet_line *line)
{
    if (custom_line_unit(line))
        return *custom_line_unit(line);
    bool is_of_whole = !line->row->sheet->is.blend || line->at.phase == FEED;
    return unit_as_composed(
        line_shown_unit(line, is_of_whole ? line_molar_mass(line) : 0));
}

bool line_unit_named(const sheet_line *line, const char *name,
                     composed_unit *out, failure *why)
{
    dimension d = line->dimension, specific = dimension_per_mass(d);
    if (!name) {
        *out = line_unit(line);
        return true;
    }
    if (unit_read_composed(name, &d, out) && d == line->dimension)
        return true;
    double M = specific != line->dimension ? line_molar_mass(line) : 0;
    if (M == 0 || !unit_read_composed(name, &specific, out))
        return unit_refuse(name, line->dimension, why);
    out->scale *= M;
    return true;
}

composed_unit unit_as_composed(unit u)
{
    composed_unit c = {.scale = u.scale, .offset = u.offset};
    snprintf(c.name, sizeof c.name, "%s", u.name);
    return c;
}

dimension dimension_of_difference(dimension d)
{
    if (d == TEMPERATURE)
        return TEMPERATURE_CHANGE;
    return d == PRESSURE ? PRESSURE_CHANGE : d;
}

bool dimension_is_difference(dimension d)
{
    return d == TEMPERATURE_CHANGE || d == PRESSURE_CHANGE;
}

bool unit_read_composed(const char *spelling, dimension *d, composed_unit *out)
{
    char *copy = memory_copy_string(spelling), *word = strstr(copy, " differ");
    if (word && names_match(word, "difference")) {
        *word = '\0';
        *d = dimension_of_difference(*d);
    }
    const unit *plain = dimension_is_number(*d) ? unit_named(*d, copy) : NULL;
    bool ok =
        plain || (!dimension_is_number(*d) && unit_as_spelt(*d, copy, out));
    if (plain)
        *out = unit_as_composed(*plain);
    else if (ok && *d == PRESSURE && unit_named(*d, copy))
        *out =
            unit_as_composed(*unit_named(*d, copy)); /* psig, not psi gauge */
    if (ok && dimension_is_difference(*d))
        out->offset = 0;
    free(copy);
    return ok;
}

bool unit_refuse(const char *name, dimension d, failure *why)
{
    return failure_set(why, FAILURE_BAD_INPUT,
                       "the value is %s, and \"%.60s\" is no unit of that",
                       dimension_name(d), name);
}

shown show_composed(double si, dimension d, const composed_unit *u)
{
    return show_in(si, (unit){d, u->name, u->scale, u->offset});
}

/* Which line a student means, where the name alone does not settle it. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tutor/tutor.h"

double tutor_distance(sheet *s, const sheet_line *line, const char *typed)
{
    answer c;
    if (!line || !answer_read(&c, line, typed, &(failure){0}))
        return INFINITY;
    double ratio = c.value.si / sheet_value(s, line);
    return answer_is_right(s, &c) ? 0 : fmin(1e3, fabs(log(fabs(ratio))));
}

static const sheet_line *with_ending(sheet *s, const char *name,
                                     const char *ending)
{
    char *longer = text_format("%.40s%s", name, ending);
    const sheet_line *line = sheet_find_by_own_name(s, longer);
    free(longer);
    return line;
}

/* H is the departure, unless it is more like (H − H*)/(RT), or is right for H
 * itself. NULL if the name is not such a one. */
static const sheet_line *energy_meant(sheet *s, const char *name,
                                      const char *typed)
{
    static const char *const itself[] = {"enthalpy", "entropy",
                                         "internal_energy"};
    const char *letters = "HSUG",
               *letter = *name ? strchr(letters, *name) : NULL;
    if (!letter || (name[1] && !strchr("_2", name[1])))
        return NULL;
    char *departure = text_format("%c_dep%.20s", *name, name + 1);
    char *absolute = text_format(
        "%s%.20s", *name == 'G' ? "" : itself[letter - letters], name + 1);
    const sheet_line *full = sheet_find(s, departure),
                     *other = sheet_find(s, name),
                     *whole = *name == 'G' ? NULL : sheet_find(s, absolute);
    free(departure);
    free(absolute);
    if (whole && tutor_distance(s, full, typed) > 0 &&
        tutor_distance(s, other, typed) > 0 &&
        (tutor_distance(s, whole, typed) == 0 || s->is.ideal))
        return whole;
    return full && !(tutor_distance(s, other, typed) <
                     tutor_distance(s, full, typed))
               ? full
               : other;
}

/* A unit may show that the value is for all of the fluid, or is the a of a/√T.
 */
static const sheet_line *by_its_unit(sheet *s, const sheet_line *line,
                                     const char *typed)
{
    bool is_volume = line->row->entry.name[0] == 'V' && strlen(line->name) < 3;
    const sheet_line *other =
        is_volume ? with_ending(s, "volume", line->name + 1)
        : line->dimension == ATTRACTION ? sheet_find(s, "a_rk")
                                        : with_ending(s, line->name, "_total");
    return isinf(tutor_distance(s, line, typed)) &&
                   !isinf(tutor_distance(s, other, typed))
               ? other
               : line;
}

const sheet_line *tutor_which_line(sheet *s, const char *name,
                                   const char *typed, failure *why)
{
    const sheet_line *line = energy_meant(s, name, typed);
    line = line ? line : sheet_require(s, name, why);
    if (!line)
        return NULL;
    /* Under the dome, many exercises want what the equation itself says. */
    const sheet_line *own = with_ending(s, line->name, "_one_phase");
    if (tutor_distance(s, own, typed) < tutor_distance(s, line, typed))
        return own;
    return by_its_unit(s, line, typed);
}

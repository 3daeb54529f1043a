#include "working/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/spellings.h"
#include "support/memory.h"
#include "support/words.h"

/* A variable's name may end in its unit, its model or the like. */
static const char endings[] = "K kelvin Pa pascal kPa MPa bar atm SI pr srk rk "
                              "vdw eos calc val value new gas";

/* What programs call the lines, where the resolver has no such name. */
static const char *const in_programs[][2] = {
    {"Tc", "Tcrit|T crit|Tcr|T critical|critical temperature|critical temp"},
    {"Pc", "Pcrit|P crit|Pcr|P critical|critical pressure"},
    {"omega", "w|acentric|accentric factor|acentric fac"},
    {"V", "volume"},
    {"phi", "fugacity coeff|fug coeff|fugcoef|fhi|fi"},
    {"ln_phi", "log phi"},
    {"H_dep", "H|dH|delta H|Hd|H residual|enthalpy departure"},
    {"S_dep", "S|dS|delta S|Sd|S residual|entropy departure"}};

static const char loose_names[] = "volume|H|S|dH|dS|delta H|delta S";

static bool says_phase(const sheet_line *line, const char *name)
{
    char *spellings = line_spellings(line);
    bool fits =
        line->at.phase != FEED && spellings_fit(spellings, name) != NO_FIT;
    free(spellings);
    return fits;
}

static const sheet_line *resolved(sheet *s, const char *name)
{
    const sheet_line *line = sheet_constant_named(s, name);
    if (strcmp(name, "M") == 0)
        return sheet_constant_named(s, "molar_mass");
    if (line || word_in_list(name, "h s"))
        return line ? line : sheet_find(s, name);
    line = word_in_list(name, "H S") ? NULL : sheet_find(s, name);
    for (size_t k = 0; k < COUNT_OF(in_programs) && !line; k++)
        if (spellings_fit(in_programs[k][1], name) != NO_FIT)
            line = sheet_find(s, in_programs[k][0]);
    /* A page may name a phase that is not there. */
    for (size_t k = 0; k < s->count && !line && s->is.pure; k++)
        if (*s->lines[k].name && s->lines[k].at.phase != FEED &&
            s->lines[k].row->phases == PHASE_COUNT &&
            isnan(sheet_value(s, &s->lines[k])) &&
            says_phase(&s->lines[k], name))
            line = &s->lines[k];
    return line;
}

page_name page_name_of(sheet *s, const meanings *told, const char *name)
{
    page_name found = {.told = meanings_find(told, name)};
    if (!found.told && spellings_fit("dadT|da/dT", name) != NO_FIT)
        return (page_name){sheet_find(s, "a_dot"), .is_per_kelvin = true};
    char *stem = memory_copy_string(found.told ? found.told->quantity : name);
    char *ending = strrchr(stem, '_');
    found.line = found.told ? found.told->line : resolved(s, stem);
    if (!found.line && ending &&
        word_part_in_list_any_case(ending + 1, strlen(ending + 1), endings,
                                   " ")) {
        *ending = '\0';
        found.line = resolved(s, stem);
    }
    if (!found.line && s->is.blend && *stem &&
        strcmp(stem, "M") != 0) { /* one for each component: Tc, bi */
        size_t length = strlen(stem);
        if (length == 2 && stem[1] == 'i')
            stem[1] = '\0';
        char *first = text_format("%s_1", stem);
        found.line = sheet_find(s, strcmp(stem, "w") == 0 ? "omega_1" : first);
        free(first);
    }
    found.has_phase =
        found.line && *found.line->name && says_phase(found.line, stem);
    found.is_loose = found.line && !found.told &&
                     spellings_fit(loose_names, stem) == FITS &&
                     sheet_find(s, stem) != found.line;
    free(stem);
    return found;
}

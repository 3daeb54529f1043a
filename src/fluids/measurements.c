#include "fluids/measurements.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "fluids/fraction_heading.h"
#include "support/memory.h"
#include "support/names.h"
#include "table/table.h"

enum { MOST_POINTS = 2000 };
enum { T_COLUMN, P_COLUMN, X1, Y1, X2, Y2, COLUMN_COUNT };
/* By component, and then by whether it is the vapour's. */
static const int fraction_columns[2][2] = {{X1, Y1}, {X2, Y2}};

static const struct {
    const char *name, *csv;
} sets[] = {
#include "measured.inc" /* made from the CSV files in data/ */
};

void measurements_add_names(text *out)
{
    for (size_t i = 0; i < COUNT_OF(sets); i++)
        text_addf(out, "%s%s", i ? ", " : "", sets[i].name);
}

/* The comments at the top of a set, as one line. */
static void add_source(const char *csv, text *notes)
{
    for (const char *end; *csv == '#' && (end = strchr(csv, '\n'));
         csv = end + 1)
        text_addf(notes, "%.*s%c", (int)(end - csv) - 2, csv + 2,
                  end[1] == '#' ? ' ' : '\n');
}

bool measurements_open(lines *in, const char *name, text *notes, failure *why)
{
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        if (!names_match(sets[i].name, name) || access(name, F_OK) == 0)
            continue;
        FILE *file = fmemopen((char *)sets[i].csv, strlen(sets[i].csv), "r");
        if (!file)
            break;
        lines_from_file(in, file, sets[i].name);
        add_source(sets[i].csv, notes);
        return true;
    }
    return lines_open(in, name, why);
}

/* x, x1, x_methane, x(CH4) and so on. */
static char *fraction_names(const char *letter, size_t i, const eos_fluid *f)
{
    text names = {0};
    if (i == 0)
        text_addf(&names, "%s|", letter);
    text_addf(&names, "%s%zu", letter, i + 1);
    const char *words[] = {f->name, f->formula ? f->formula : f->name};
    for (size_t k = 0; k < 2; k++)
        text_addf(&names, "|%s%s|%s(%s)", letter, words[k], letter, words[k]);
    return text_take(&names);
}

static heading understand(const char *cell, const void *pair)
{
    fraction_heading f;
    if (!fraction_heading_read(cell, pair, &f))
        return (heading){.column = -1};
    return (heading){.column = fraction_columns[f.component][f.of_vapour],
                     .unit = f.in_percent ? unit_named(PURE_NUMBER, "%")
                                          : unit_usual(PURE_NUMBER),
                     .bare = !f.in_percent,
                     .loose = true};
}

/* Whether the column's heading leaves its fluid unsaid, while the other phase's
 * names the second fluid: "x (decane)" and "y". It is then that fluid's too. */
static bool follows_other(const table *t, bool of_vapour,
                          const eos_system *pair, text *notes)
{
    int which = fraction_columns[0][of_vapour],
        other = fraction_columns[1][!of_vapour];
    fraction_heading ours, theirs;
    if (!table_has(t, which) || !table_has(t, other) ||
        table_has(t, fraction_columns[0][!of_vapour]) ||
        table_has(t, fraction_columns[1][of_vapour]))
        return false;
    const char *heading = table_heading(t, (size_t)table_place(t, which));
    if (!fraction_heading_read(heading, pair, &ours) ||
        !fraction_heading_read(table_heading(t, (size_t)table_place(t, other)),
                               pair, &theirs) ||
        ours.names_fluid || !theirs.names_fluid)
        return false;
    bool follows = of_vapour && ours.has_number == theirs.has_number;
    text_addf(notes, "\"%.80s\" names no fluid, and is read as that of %s\n",
              heading, pair->component[follows].fluid.name);
    return follows;
}

/* Half of the last place of fractions that are printed to two decimals. */
#define SUM_SLACK 0.005

/* The first component's fraction, from whichever column there is. */
static bool read_fraction(const table *t, int first, int second, double *x,
                          failure *why)
{
    double other = NAN;
    *x = NAN;
    if (!table_number(t, first, x, why) ||
        !table_number(t, second, &other, why))
        return false;
    if (*x < 0 || *x > 1 || other < 0 || other > 1 ||
        fabs(*x + other - 1) > SUM_SLACK) {
        failure_set(why, FAILURE_BAD_INPUT,
                    "mole fractions lie between 0 and 1 and sum to 1; for per "
                    "cent, head the column x (%%)");
        return table_blame(t, why);
    }
    *x = isnan(*x) ? 1 - other : *x;
    return true;
}

static bool read_row(const table *t, bool y_is_second, eos_datum *d,
                     size_t count, failure *why)
{
    if (!table_number(t, T_COLUMN, &d->T, why) ||
        !table_number(t, P_COLUMN, &d->P, why) ||
        !read_fraction(t, X1, X2, &d->x, why) ||
        !read_fraction(t, Y1, Y2, &d->y, why))
        return false;
    d->y = y_is_second ? 1 - d->y : d->y;
    if (isnan(d->x))
        failure_set(why, FAILURE_BAD_INPUT,
                    "x, the liquid's mole fraction of the first fluid of "
                    "--mix, is missing%s%.200s",
                    *table_unread(t) ? "; these headings were not understood: "
                                     : "",
                    table_unread(t));
    else if (count == MOST_POINTS)
        failure_set(why, FAILURE_BAD_INPUT, "a fit takes at most %d points",
                    MOST_POINTS);
    else if (failure_unless_ok(why, eos_check_T(d->T)) &&
             failure_unless_ok(why, eos_check_P(d->P)))
        return true;
    return table_blame(t, why);
}

bool measurements_read(const lines *in, const eos_system *pair, double T,
                       double P, measurements *out, failure *why)
{
    char *names[COLUMN_COUNT] = {0};
    text notes = {0};
    column columns[COLUMN_COUNT] = {
        {"T|temperature|temp", TEMPERATURE, T == 0, false},
        {"P|pressure|bubble pressure|bubble point pressure", PRESSURE, P == 0,
         false}};
    for (size_t i = 0; i < 2; i++) {
        for (int of_vapour = 0; of_vapour < 2; of_vapour++) {
            int k = fraction_columns[i][of_vapour];
            names[k] = fraction_names(of_vapour ? "y" : "x", i,
                                      &pair->component[i].fluid);
            columns[k] = (column){names[k], PURE_NUMBER, false, false};
        }
    }
    *out = (measurements){0};
    table *t =
        table_in_other_words(in, columns, COLUMN_COUNT, understand, pair, why);
    bool y_is_second = t && (follows_other(t, false, pair, &notes) ||
                             follows_other(t, true, pair, &notes));
    table_result result = TABLE_BROKEN;
    while (t && (result = table_next(t, why)) == TABLE_ROW) {
        eos_datum d = {.T = T, .P = P};
        if (!read_row(t, y_is_second, &d, out->count, why))
            break;
        MEMORY_GROW(out->data, out->count);
        out->data[out->count++] = d;
    }
    if (t)
        table_take_notes(t, &notes);
    snprintf(out->notes, sizeof out->notes, "%s", text_string(&notes));
    text_free(&notes);
    table_close(t);
    for (size_t k = 0; k < COLUMN_COUNT; k++)
        free(names[k]);
    return result == TABLE_END;
}

/* The student's values as points, over our curves. */
#include <stdlib.h>

#include "plot/units.h"
#include "support/memory.h"
#include "tablecheck/review.h"

enum {
    CURVE_POINTS = 160,
    MOST_CURVES = 7,
    LEAST_ON_CURVE = 3, /* with fewer of the student's points, it says little */
    MOST_COUNTED = 64,  /* of a column's different values */
    STEEP = 4 /* times Pc: isotherms that go higher flatten the loop */
};
/* From one point of a curve to the next, in the logarithm of the value. More
 * than this means that the root has jumped to the other phase. */
#define LARGEST_STEP 0.3

/* What an axis shows: a column, and the same for the other phase. */
typedef struct view {
    results *results;
    int along;  /* the input that varies along a curve: T, P or V */
    int across; /* the input that tells curves apart, or NO_COLUMN */
    int shown[2];
    int height; /* for a dome, the column up the side; otherwise NO_COLUMN */
} view;

static double in_unit(const results *r, int c, double si)
{
    return unit_in_usual(si, r->columns[c].named->dimension);
}

static size_t count_distinct(const results *r, int c, double *found,
                             size_t most)
{
    size_t count = 0;
    for (const results_row *row = r->rows;
         c != NO_COLUMN && row < r->rows + r->count; row++) {
        size_t k = 0;
        while (k < count && found[k] != row->entries[c].si)
            k++;
        if (row->marked && k == count && count < most)
            found[count++] = row->entries[c].si;
    }
    return count;
}

static int most_telling_column(const results *r, const review *v)
{
    int best = NO_COLUMN;
    size_t most = 0;
    for (int c = 0; c < r->column_count; c++) {
        size_t merit = r->columns[c].line != NULL;
        for (const results_row *row = r->rows; row < r->rows + r->count; row++)
            merit +=
                entry_is_marked(r, row, c)
                    ? 1 + r->count * (row->entries[c].closeness >= v->faulted)
                    : 0;
        if (merit > most) {
            most = merit;
            best = c;
        }
    }
    return best;
}

static view choose_view(results *r, const review *v)
{
    view w = {
        r, r->T, NO_COLUMN, {most_telling_column(r, v), NO_COLUMN}, NO_COLUMN};
    double found[MOST_COUNTED];
    if (r->layout == ON_ISOTHERM)
        return (view){r, r->V, r->T, {r->P, NO_COLUMN}, NO_COLUMN};
    if (r->layout == AT_BUBBLE_POINT)
        return (view){r, r->x, NO_COLUMN, {w.shown[0], NO_COLUMN}, NO_COLUMN};
    for (int c = 0; c < r->column_count && r->layout == AT_SATURATION; c++) {
        const sheet_line *line = r->columns[c].line;
        int Psat = results_column_of(r, sheet_line_named(r->sheet, "Psat"));
        if (line && line->dimension == MOLAR_VOLUME &&
            results_column_of(r, results_other_phase(r, line)) != NO_COLUMN) {
            w.shown[0] = c;
            w.height = Psat != NO_COLUMN ? Psat : r->T;
            break;
        }
    }
    if (r->layout == AT_T_AND_P && r->P != NO_COLUMN) {
        bool by_P =
            count_distinct(r, r->P, found, MOST_COUNTED) >=
                count_distinct(r, r->T, found, MOST_COUNTED) &&
            (r->columns[w.shown[0]].line->row->uses_P || r->T == NO_COLUMN);
        w.along = by_P ? r->P : r->T;
        if (r->columns[w.shown[0]].line->row->uses_P)
            w.across = by_P ? r->T : r->P;
    }
    if (!r->columns[w.shown[0]].any_phase)
        w.shown[1] = results_column_of(
            r, results_other_phase(r, r->columns[w.shown[0]].line));
    return w;
}

static void add_point(const view *w, series *s, const results_row *row, int c,
                      bool ours)
{
    const results *r = w->results;
    const results_entry *e = row->entries;
    double value = in_unit(r, c, ours ? e[c].right : e[c].si),
           along = w->along == NO_COLUMN ? row->T
                                         : in_unit(r, w->along, e[w->along].si);
    if (w->height != NO_COLUMN && w->height != w->along)
        along =
            in_unit(r, w->height, ours ? e[w->height].right : e[w->height].si);
    if (!isfinite(value) || !isfinite(along) ||
        (w->height != NO_COLUMN && value <= 0))
        series_break(s);
    else
        series_add(s, w->height != NO_COLUMN ? value : along,
                   w->height != NO_COLUMN ? along : value);
}

/* Our values come from marking a table like theirs, with many more rows. */
static void add_curves(const view *w, series *s, double across)
{
    results *r = w->results, fine = *r;
    double low = INFINITY, high = -INFINITY;
    for (const results_row *row = r->rows; row < r->rows + r->count; row++) {
        if (row->marked &&
            (w->across == NO_COLUMN || row->entries[w->across].si == across)) {
            low = fmin(low, row->entries[w->along].si);
            high = fmax(high, row->entries[w->along].si);
        }
    }
    if (r->layout == AT_SATURATION)
        high = r->problem.system.component->critical.T;
    results_entry *entries =
        memory_zeroed(CURVE_POINTS * (size_t)r->column_count, sizeof *entries);
    results_row *rows = memory_zeroed(CURVE_POINTS, sizeof *rows);
    for (int i = 0; i < CURVE_POINTS; i++) {
        double part = (double)i / (CURVE_POINTS - 1);
        rows[i].entries = entries + i * r->column_count;
        if (r->P != NO_COLUMN)
            rows[i].entries[r->P].si =
                1e5; /* any will do, where it plays no part */
        if (w->across != NO_COLUMN)
            rows[i].entries[w->across].si = across;
        rows[i].entries[w->along].si =
            low * pow(high / low,
                      r->layout == AT_SATURATION ? 1 - pow(1 - part, 2) : part);
    }
    r->rows = rows;
    r->count = CURVE_POINTS;
    results_mark(r, r->layout);
    for (int k = 0; k < 2 && w->shown[k] != NO_COLUMN; k++) {
        for (int i = 0; i < CURVE_POINTS; i++) {
            const results_entry *e = &rows[i].entries[w->shown[k]],
                                *before = e - (i ? r->column_count : 0);
            if (r->layout == AT_T_AND_P &&
                fabs(log(fabs(e->right / before->right))) > LARGEST_STEP)
                series_break(s);
            add_point(w, s, &rows[i], w->shown[k], true);
        }
        series_break(s);
    }
    r->rows = fine.rows;
    r->count = fine.count;
    free(entries);
    free(rows);
}

static void add_points(const view *w, series *s, const double *across,
                       bool ours)
{
    const results *r = w->results;
    for (const results_row *row = r->rows; row < r->rows + r->count; row++)
        for (int k = 0; k < 2 && w->shown[k] != NO_COLUMN; k++)
            if (entry_is_marked(r, row, w->shown[k]) &&
                (!across || row->entries[w->across].si == *across))
                add_point(w, s, row, w->shown[k], ours);
}

static plotted quantity_in(const results *r, int c, bool both_phases)
{
    if (c == NO_COLUMN)
        return plotted_T;
    const results_column *column = &r->columns[c];
    return plotted_as(both_phases ? column->named->row->entry.name
                                  : column->name,
                      column->named->dimension);
}

/* The volumes of a liquid and a vapour lie decades apart. */
static bool needs_log_scale(const results *r, int c)
{
    return c != NO_COLUMN && r->columns[c].named->dimension == MOLAR_VOLUME &&
           r->columns[c].named->row->uses_P;
}

/* The values that are marked go up the side, except in a dome. */
static void set_axes(const view *w, plot *p)
{
    const results *r = w->results;
    bool is_dome = w->height != NO_COLUMN, both = w->shown[1] != NO_COLUMN;
    int x = is_dome ? w->shown[0] : w->along;
    int y = is_dome ? w->height : w->shown[0];
    plot_set_quantities(p, quantity_in(r, y, both && !is_dome),
                        quantity_in(r, x, both && is_dome));
    p->x.logarithmic = needs_log_scale(r, x);
    p->y.logarithmic = needs_log_scale(r, y);
}

static void draw(view w, plot *p)
{
    results *r = w.results;
    double across[MOST_CURVES + 1] = {0};
    size_t curves = w.across == NO_COLUMN
                        ? 1
                        : count_distinct(r, w.across, across, COUNT_OF(across));
    set_axes(&w, p);
    if (curves > MOST_CURVES || w.along == NO_COLUMN ||
        r->layout == AT_BUBBLE_POINT ||
        (w.across != NO_COLUMN && r->count < LEAST_ON_CURVE * curves) ||
        r->count < 2) {
        add_points(&w, plot_add(p, STYLE_VAPOUR, 1, "the kit's"), NULL, true);
        add_points(&w, plot_add(p, STYLE_POINTS, 2, "yours"), NULL, false);
        curves = 0;
    }
    for (size_t k = 0; k < curves; k++) {
        bool several = curves > 1;
        shown which = several
                          ? show_quantity(across[k],
                                          r->columns[w.across].named->dimension)
                          : (shown){"the kit's"};
        add_curves(&w, plot_add(p, STYLE_LINE, (int)k + 1, "%s", which.text),
                   across[k]);
        add_points(&w,
                   plot_add(p, STYLE_POINTS, several ? (int)k + 1 : 2, "%s",
                            several ? "" : "yours"),
                   several ? &across[k] : NULL, false);
    }
    if (r->layout == ON_ISOTHERM) {
        double Pc =
            unit_in_usual(r->problem.system.component->critical.P, PRESSURE);
        plot_fit(p);
        if (p->y.high > STEEP * Pc && p->y.low < Pc) {
            p->y.high = 2.5 * Pc;
            p->y.low = fmax(p->y.low, -Pc);
            plot_note(p, "the steep parts of the isotherms run off the plot");
        }
    }
    plot_fit(p);
}

/* A wrong Psat slides a point along the dome, and so needs a panel of its own.
 */
void results_plot(results *r, const review *v, plot *p)
{
    view w = choose_view(r, v);
    text name = {0};
    problem_add_name(&r->problem, &name);
    p->title = text_format("Your table (points) and %s (lines): %s",
                           problem_model_initials(r->problem.system.model),
                           name.bytes);
    text_free(&name);
    draw(w, p);
    if (w.height != NO_COLUMN && w.height != r->T && r->T != NO_COLUMN) {
        p->close_up = memory_zeroed(1, sizeof *p->close_up);
        p->close_up->title = memory_copy_string("The vapour pressure");
        draw((view){r, r->T, NO_COLUMN, {w.height, NO_COLUMN}, NO_COLUMN},
             p->close_up);
    }
    plot_convert(
        p, r->problem.system.n == 1 ? r->problem.system.component->fluid.M : 0);
}

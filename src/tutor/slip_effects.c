#include "tutor/slip_effects.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/presence.h"
#include "support/memory.h"

/* With more lines than this, every slip is taken to show downstream. */
enum { MOST_LINES_TO_TRY = 80 };

bool line_is_on_the_way(const sheet_line *line, const sheet_line *to)
{
    return !line_depends_on_P(line) || line_depends_on_P(to);
}

bool line_can_be_asked(const sheet_line *line, const sheet_line *wrong)
{
    return line == wrong ||
           (*line->name && !line->given && line_is_on_the_way(line, wrong) &&
            sheet_has(line->row->sheet, line));
}

/* Secant steps on the line's value, each cut short if it leads nowhere. Leaves
 * the attempt with the value that it returns. */
static double value_that_explains(sheet *s, attempt *a, const sheet_line *line,
                                  const answer *wrong)
{
    /* Where each value needs a search, a step is dear and less exact. */
    static const struct effort {
        double first_step, share_left;
        int most_steps;
    } usual = {1e-5, 1e-3, 12}, with_searches = {1e-3, 1e-2, 4};
    const struct effort *effort = s->has_circles ? &with_searches : &usual;
    double x0 = sheet_value(s, line), x1 = x0 * (1 + effort->first_step);
    double miss = sheet_value(s, wrong->line) - wrong->value.si, y0 = miss;
    for (int i = 0; i < effort->most_steps && isfinite(x1); i++) {
        attempt_give(a, line, x1);
        double y1 = attempt_value(a, wrong->line) - wrong->value.si;
        if (fabs(y1) < effort->share_left * fabs(miss))
            return x1;
        if (isnan(y1) || (i > 0 && fabs(y1) >= fabs(y0))) {
            x1 = (x0 + x1) / 2;
            continue;
        }
        double next = x1 - y1 * (x1 - x0) / (y1 - y0);
        x0 = x1;
        y0 = y1;
        x1 = next;
    }
    return NAN;
}

static void try_slip_in(slip_effects *e, sheet *s, attempt *a, size_t from,
                        const answer *wrong)
{
    double *change = &e->change[from * e->width];
    e->slipped[from] = value_that_explains(s, a, e->lines[from], wrong);
    for (size_t to = from + 1; to < e->width && !isnan(e->slipped[from]);
         to++) {
        double moved = change[to] > 0 ? attempt_value(a, e->lines[to]) -
                                            sheet_value(s, e->lines[to])
                                      : NAN;
        if (!isnan(moved))
            change[to] = fmax(fabs(moved), DBL_MIN);
    }
    attempt_give(a, e->lines[from], NAN);
}

void slip_effects_find(slip_effects *e, sheet *s, const answer *wrong,
                       const answer_set *own)
{
    bool *marks = answer_set_upstream(own, wrong->line);
    *e = (slip_effects){.lines = (const sheet_line **)memory_zeroed(
                            s->count, sizeof(sheet_line *))};
    for (size_t k = 0; k < s->count; k++)
        if (marks[k] && line_can_be_asked(&s->lines[k], wrong->line))
            e->lines[e->count++] = &s->lines[k];
    e->witnesses = e->count;
    for (size_t k = 0; k < s->count && wrong->line->row->kind->range == ABOVE_B;
         k++) {
        const sheet_line *line = &s->lines[k];
        if (polynomial_power_of(line->row) >= 0 &&
            !isnan(sheet_value(s, line))) {
            e->lines[e->witnesses++] = line;
            marks[k] = true;
        }
    }
    e->width = e->witnesses;
    for (size_t k = 0; own && k < own->count; k++)
        if (!marks[line_index(s, own->of[k].line)])
            e->lines[e->width++] = own->of[k].line;
    e->slipped = memory_zeroed(e->count, sizeof *e->slipped);
    e->change = memory_zeroed(e->count * e->width, sizeof *e->change);
    for (size_t to = 0; to < e->width; to++) {
        memset(marks, 0, s->count * sizeof *marks);
        sheet_mark_upstream(s, e->lines[to], marks);
        for (size_t from = 0; from < e->count; from++)
            if (marks[line_index(s, e->lines[from])] &&
                line_can_be_asked(e->lines[from], e->lines[to]))
                e->change[from * e->width + to] = INFINITY;
    }
    attempt *a = attempt_open(s);
    attempt_keep_phases(a, true);
    for (size_t from = 0; from < e->count; from++) {
        e->slipped[from] = NAN;
        if (e->count <= MOST_LINES_TO_TRY)
            try_slip_in(e, s, a, from, wrong);
    }
    attempt_close(a);
    free(marks);
}

void slip_effects_free(slip_effects *e)
{
    free((void *)e->lines);
    free(e->slipped);
    free(e->change);
}

/* Reading a sheet: its right values, and what depends on what. */
#include "sheet/sheet.h"

#include <math.h>
#include <string.h>

#include "sheet/polynomial.h"
#include "support/memory.h"

void sheet_restate(sheet *s)
{
    reference_forget(s->reference);
    for (size_t k = 0; k < s->count; k++)
        s->lines[k].known = false;
    s->revision++;
}

typedef struct reading {
    sheet *sheet;
    const char *why_absent;
} reading;

static double right_input(const sheet_line *line, const node *symbol,
                          void *context)
{
    reading *r = context;
    double value = sheet_value(r->sheet, line);
    (void)symbol;
    r->why_absent = isnan(value) ? line->why_absent : r->why_absent;
    return value;
}

/* A formula that the library has no word for is its own authority. */
double sheet_value(sheet *s, const sheet_line *line)
{
    sheet_line *own = &s->lines[line_index(s, line)];
    const sheet_row *row = line->row;
    if (line->known)
        return line->value;
    if (row->entry.right) {
        reference_why_not(s->reference);
        own->value = row->entry.right(s->reference, line->at);
        own->why_absent = reference_why_not(s->reference);
    } else if (polynomial_power_of(row) >= 0) {
        polynomial p = polynomial_of_line(s, polynomial_under(line));
        own->value = polynomial_coefficient(&p, line);
        own->why_absent = "the cubic starts with Z³";
    } else {
        reading r = {s, NULL};
        own->value = evaluation_value(
            &(evaluation){s, line->at, UNITS_SI, right_input, &r}, row->tree,
            row->tree->root);
        own->why_absent = r.why_absent;
    }
    own->known = true;
    return line->value;
}

const sheet_row *sheet_row_of(const sheet *s, const char *symbol)
{
    symbol_key key = symbol_key_of(symbol);
    int subscripts = (key.index[0] != 0) + (key.index[1] != 0);
    const sheet_row *of_component = NULL;
    for (int r = 0; r < s->row_count; r++) {
        const sheet_row *row = s->rows[r];
        if (*row->key.stem != *key.stem || strcmp(row->key.stem, key.stem) != 0)
            continue;
        if (row->subscripts == subscripts)
            return row;
        if (row->subscripts == 1 && subscripts == 0)
            of_component = row;
    }
    return of_component;
}

const sheet_line *sheet_line_at(const sheet *s, const sheet_row *row, place at)
{
    size_t n = s->problem->system.n,
           k = at.phase < row->phases ? (size_t)at.phase : 0;
    k = row->subscripts > 0 ? k * n + at.i : k;
    k = row->subscripts > 1 ? k * n + at.j : k;
    return &s->lines[row->first + k];
}

const sheet_line *sheet_line_of(const sheet *s, const node *symbol, place at)
{
    place there = {at.phase, symbol->index[0] == 'j' ? at.j : at.i,
                   symbol->index[1] == 'i' ? at.i : at.j};
    if (symbol->phase == 'L' || (symbol->phase == 'O' && at.phase == VAPOUR))
        there.phase = LIQUID;
    else if (symbol->phase == 'V' ||
             (symbol->phase == 'O' && at.phase == LIQUID))
        there.phase = VAPOUR;
    else if (symbol->phase == 's')
        there.phase = reference_stable_phase(s->reference);
    else if (symbol->phase == 'e')
        there.phase = reference_phase_at_equilibrium(s->reference);
    return sheet_line_at(s, s->rows[symbol->slot], there);
}

static void mark_under(const sheet *s, const formula *f, int top, place at,
                       bool *marks)
{
    const node *n = &f->node[top];
    if (n->kind == NODE_SYMBOL && n->slot >= 0)
        sheet_mark_upstream(s, sheet_line_of(s, n, at), marks);
    size_t times = n->kind == NODE_SUM ? s->problem->system.n : 1;
    for (size_t k = 0; k < times && n->left != NO_NODE; k++) {
        if (n->kind == NODE_SUM)
            *(*n->index == 'i' ? &at.i : &at.j) = k;
        mark_under(s, f, n->left, at, marks);
    }
    if (n->right != NO_NODE)
        mark_under(s, f, n->right, at, marks);
}

void sheet_mark_upstream(const sheet *s, const sheet_line *line, bool *marks)
{
    const formula *f = line->row->tree;
    bool seen = marks[line_index(s, line)];
    marks[line_index(s, line)] = true;
    if (seen || line->given)
        return;
    if (line->row->entry.role == LINE_FORMULA) {
        mark_under(s, f, f->root, line->at, marks);
        return;
    }
    /* A solver takes its inputs for every component. */
    for (int input = 1; input < f->count; input++)
        for (size_t k = 0;
             k < s->problem->system.n && !f->node[input].is_reworked; k++)
            mark_under(s, f, input, (place){line->at.phase, k, k}, marks);
}

bool *sheet_upstream(const sheet_line *line)
{
    const sheet *s = line->row->sheet;
    bool *marks = memory_zeroed(s->count, sizeof *marks);
    sheet_mark_upstream(s, line, marks);
    return marks;
}

static bool come_nearer(const sheet_row *from, int distance, int *known)
{
    int steps =
        distance + (!row_is_minor(from) || from->entry.role == LINE_GIVEN);
    bool nearer = *known < 0 || steps < *known;
    *known = nearer ? steps : *known;
    return nearer;
}

/* A line that is reworked may stand below the one that is solved for, so one
 * pass may not be enough. */
void sheet_row_distances(const sheet *s, const sheet_row *row,
                         int distance[MOST_ROWS])
{
    bool again = true;
    for (int r = 0; r < s->row_count; r++)
        distance[r] = r == row->index ? 0 : -1;
    for (int pass = 0; again && pass < s->row_count; pass++) {
        again = false;
        for (int r = s->row_count - 1; r >= 0; r--) {
            const formula *f = s->rows[r]->tree;
            for (const node *n = f->node;
                 distance[r] >= 0 && n < f->node + f->count; n++)
                if (n->kind == NODE_SYMBOL && n->slot >= 0 &&
                    come_nearer(s->rows[n->slot], distance[r],
                                &distance[n->slot]))
                    again |= n->slot > r;
        }
    }
}

double line_as_printed(const sheet_line *constant)
{
    double places = constant->row->constant == GAS_CONSTANT ? 1e3 : 1e5;
    return round(sheet_value(constant->row->sheet, constant) * places) / places;
}

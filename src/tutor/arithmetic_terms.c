#include "tutor/arithmetic_terms.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sheet/print.h"
#include "support/memory.h"
#include "support/number.h"

enum { MOST_MEANINGS = 1500, DEEPEST = 8 };

/* Relative: two routes to one value differ by no more. */
#define SAME_VALUE 1e-9
/* In last places: 0.8449 may become 0.845, and then 0.85. */
#define ROUNDED_TWICE 0.6
/* Relative: what inputs of four or five figures do to an intermediate value. */
#define WORKED_FROM_ROUNDED 2e-4

typedef struct finder {
    sheet *sheet;
    attempt *attempt;
    const sheet_line *asked;
    terms *found;
    int world;
    double (*memo)[WORLDS]; /* for each line; 0 until it is worked */
    int *depth;             /* for each line; 0 until it is met */
} finder;

static bool is_gas_constant(const sheet_line *line)
{
    return line->row->constant == GAS_CONSTANT;
}

static bool has_formula(const sheet_line *line)
{
    return line->row->entry.role == LINE_FORMULA && !line->row->is_polynomial;
}

/* Students multiply these out, so they are the same in every world. */
static bool is_constant(const sheet_line *line)
{
    return is_gas_constant(line) ||
           (line->given && (line->row->constant == OMEGA_CONSTANT ||
                            strcmp(line->row->key.stem, "delta") == 0));
}

static double in_world(finder *f, const sheet_line *line, int world);

static double input(const sheet_line *line, const node *symbol, void *context)
{
    (void)symbol;
    return in_world(context, line, ((finder *)context)->world);
}

static double part_in_world(finder *f, const sheet_line *line, int part,
                            unit_system units, int world)
{
    finder there = *f;
    there.world = world;
    return evaluation_value(
        &(evaluation){f->sheet, line->at, units, input, &there},
        line->row->tree, part);
}

/* From 0.95 to 1.05, with no pattern; k_ij and k_ji are alike. */
static double nudge(const sheet_line *line, int world)
{
    double k = 7.0 * line->row->index + 3.1 * line->at.phase +
               sqrt(2.0 + (double)line->at.i) + sqrt(2.0 + (double)line->at.j);
    return is_constant(line) ? 1 : 1 + 0.05 * sin(k * k + 2.3 * world * k);
}

static double in_world(finder *f, const sheet_line *line, int world)
{
    double *memo = &f->memo[line_index(f->sheet, line)][world];
    if (*memo != 0)
        return *memo;
    double real = attempt_value(f->attempt, line);
    if (world == 0 || !has_formula(line))
        return *memo = world ? real * nudge(line, world) : real;
    int root = line->row->tree->root;
    double worked = part_in_world(f, line, root, UNITS_SI, 0);
    return *memo = part_in_world(f, line, root, UNITS_SI, world) *
                   (worked != 0 ? real / worked : 1);
}

static bool are_close(const double *a, const double *b)
{
    for (int w = 0; w < WORLDS; w++)
        if (fabs(a[w] - b[w]) > SAME_VALUE * fabs(a[w]))
            return false;
    return true;
}

static void keep(finder *f, const term *m)
{
    terms *found = f->found;
    if (found->count == MOST_MEANINGS || !isfinite(m->value[0]) ||
        m->value[0] == 0)
        return;
    for (size_t k = 0; k < found->count; k++)
        if (are_close(found->all[k].value, m->value))
            return;
    found->all[found->count++] = *m;
}

static void keep_in_unit(finder *f, const sheet_line *line, int depth,
                         const unit *u)
{
    term m = {line, NO_NODE, depth, u->name, u->offset != 0, {0}};
    for (int w = 0; w < WORLDS; w++)
        m.value[w] = unit_from_si(u, in_world(f, line, w));
    keep(f, &m);
}

static void keep_line(finder *f, const sheet_line *line, int depth)
{
    static const unit of_R[] = {{.name = "L bar/(mol K)", .scale = 100},
                                {.name = "cm³ bar/(mol K)", .scale = 0.1},
                                {.name = "m³ bar/(mol K)", .scale = 1e5},
                                {.name = "L atm/(mol K)", .scale = 101.325},
                                {.name = "cm³ atm/(mol K)", .scale = 0.101325},
                                {.name = "J/(kmol K)", .scale = 1e-3},
                                {.name = "cal/(mol K)", .scale = 4.184}};
    size_t count;
    const unit *all = unit_list(&count);
    for (const unit *u = all; u < all + count; u++)
        if (u->dimension == line->dimension &&
            (u->dimension != PURE_NUMBER || u->scale == 1))
            keep_in_unit(f, line, depth, u);
    for (size_t k = 0; k < COUNT_OF(of_R) && is_gas_constant(line); k++)
        keep_in_unit(f, line, depth, &of_R[k]);
}

static void meet(finder *f, const sheet_line *line, int depth)
{
    int *known = &f->depth[line_index(f->sheet, line)];
    if (*known)
        return;
    *known = depth;
    keep_line(f, line, depth);
}

/* Inside a sum over components, only its symbols have a meaning. */
static void keep_parts(finder *f, const sheet_line *line, int part, place at,
                       bool in_sum, int depth)
{
    const node *n = &line->row->tree->node[part];
    size_t times = n->kind == NODE_SUM ? f->sheet->problem->system.n : 1;
    if (n->kind == NODE_SYMBOL && n->slot >= 0)
        meet(f, sheet_line_of(f->sheet, n, at), depth);
    for (size_t k = 0; k < times && n->left != NO_NODE; k++) {
        if (n->kind == NODE_SUM)
            *(*n->index == 'i' ? &at.i : &at.j) = k;
        keep_parts(f, line, n->left, at, in_sum || n->kind == NODE_SUM, depth);
    }
    if (n->right != NO_NODE)
        keep_parts(f, line, n->right, at, in_sum, depth);
    if (n->kind == NODE_SYMBOL || part == line->row->tree->root ||
        (in_sum && n->kind != NODE_NUMBER))
        return;
    for (unit_system units = UNITS_SI; units <= UNITS_BAR_CM3; units++) {
        term m = {line, part, depth, "", false, {0}};
        for (int w = 0; w < WORLDS; w++)
            m.value[w] = part_in_world(f, line, part, units, w);
        keep(f, &m);
    }
}

/* Lines such as Pr, which the formula does not use but a student may. */
static void meet_bystanders(finder *f)
{
    const sheet *s = f->sheet;
    bool *upstream = memory_zeroed(s->count, sizeof *upstream);
    for (size_t k = 0; k < s->count && f->found->count < MOST_MEANINGS; k++) {
        bool usable = *s->lines[k].name && !f->depth[k];
        memset(upstream, 0, s->count * sizeof *upstream);
        if (usable)
            sheet_mark_upstream(s, &s->lines[k], upstream);
        for (size_t j = 0; j < s->count && usable; j++)
            usable =
                !upstream[j] ||
                (&s->lines[j] != f->asked &&
                 (f->depth[j] || s->lines[j].row->entry.role != LINE_SOLVED));
        if (usable && (!s->lines[k].given ||
                       s->lines[k].row->index < f->asked->row->index))
            keep_line(f, &s->lines[k], DEEPEST + 1);
    }
    free(upstream);
}

void terms_find(terms *m, sheet *s, attempt *a, const sheet_line *line)
{
    finder f = {.sheet = s,
                .attempt = a,
                .asked = line,
                .found = m,
                .memo = memory_zeroed(s->count, sizeof *f.memo),
                .depth = memory_zeroed(s->count, sizeof *f.depth)};
    *m = (terms){.all = memory_zeroed(MOST_MEANINGS, sizeof *m->all)};
    for (int w = 0; w < WORLDS; w++)
        m->right[w] =
            part_in_world(&f, line, line->row->tree->root, UNITS_SI, w);
    keep_parts(&f, line, line->row->tree->root, line->at, false, 1);
    for (int depth = 1; depth < DEEPEST; depth++)
        for (const sheet_line *l = s->lines; l < s->lines + s->count; l++)
            if (f.depth[line_index(s, l)] == depth && has_formula(l))
                keep_parts(&f, l, l->row->tree->root, l->at, false, depth + 1);
    meet_bystanders(&f);
    free((void *)f.memo);
    free(f.depth);
}

bool term_fits(const term *m, const node *number)
{
    double size = fabs(m->value[0]), typed = number->value;
    if (!(typed > 0))
        return false;
    double miss = fabs(typed - size);
    double last_place = number_last_place(typed, number->figures);
    if (number->figures == 1) /* it would fit too much if it were rounded */
        return miss <= SAME_VALUE * size;
    if (number->figures == 2)
        return miss <= last_place / 2;
    return miss <= fmax(ROUNDED_TWICE * last_place, WORKED_FROM_ROUNDED * size);
}

bool terms_are_one_thing(const term *a, const term *b)
{
    return a->line == b->line && a->part == b->part;
}

void term_add_name(text *out, const sheet *s, const term *m)
{
    if (m->part == NO_NODE)
        line_add_caption(out, s, m->line, NOTATION_UNICODE);
    else
        sheet_add_formula(out, s, m->line->row->tree, m->part,
                          NOTATION_UNICODE);
}

/* Makes a sheet from the book's definitions. Only those that the question needs
 * become rows. */
#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "formula/latex.h"
#include "sheet/overlay.h"
#include "support/memory.h"
#include "support/words.h"

typedef struct assembly {
    sheet *sheet;
    overlay all;
} assembly;

static void demand(assembly *a, definition *d);

static definition *defined_at(assembly *a, const node *n)
{
    return n->kind == NODE_SYMBOL && n->slot >= 0 ? &a->all.known[n->slot]
                                                  : NULL;
}

/* The lines that a solver gives its own values while it works others again. */
typedef struct varied {
    const definition *line[2];
    int plain_inputs; /* so many of its inputs are taken as they stand */
} varied;

static varied varied_by(assembly *a, definition *d)
{
    const solver_kind *solver = &solver_kinds[d->entry.solver];
    varied v = {.plain_inputs = solver->plain_inputs};
    if (solver->varies == VARIES_FIRST_INPUT) {
        v.line[0] = defined_at(a, &d->tree->node[1]);
    } else if (solver->varies == VARIES_T_AND_P) {
        v.line[0] = definition_of(&a->all, "T");
        v.line[1] = definition_of(&a->all, "P_o");
    } else if (d->entry.overall) {
        v.line[0] = d;
    }
    return v;
}

static bool varies(assembly *a, definition *d, const varied *v)
{
    return (v->line[0] && definition_uses(&a->all, d, v->line[0])) ||
           (v->line[1] && definition_uses(&a->all, d, v->line[1]));
}

/* Adds, as inputs, the lines under a symbol that do not vary. */
static void add_fixed_inputs(assembly *a, formula *f, const node *symbol,
                             const varied *v, bool *seen)
{
    definition *d = defined_at(a, symbol);
    if (!d || seen[symbol->slot] || d == v->line[0] || d == v->line[1])
        return;
    if (!varies(a, d, v)) {
        bool is_new = true;
        for (const node *n = f->node; n < f->node + f->count; n++)
            is_new &= n->slot != symbol->slot || n->phase != symbol->phase;
        if (is_new)
            formula_add(f, *symbol);
        return;
    }
    seen[symbol->slot] = true;
    const formula *below = definition_tree(&a->all, d);
    for (const node *n = below->node; n < below->node + below->count; n++)
        add_fixed_inputs(a, f, n, v, seen);
}

/* T may be found from the pressure, which is worked from T. Such an input is
 * marked as reworked, and whatever does not vary under it stands in for it. So
 * the sheet has no circles. */
static void open_circles(assembly *a, definition *d, formula *f)
{
    varied v = varied_by(a, d);
    bool seen[MOST_ROWS] = {false};
    for (int k = 1 + v.plain_inputs, listed = f->count; k < listed; k++) {
        if (!varies(a, defined_at(a, &f->node[k]), &v))
            continue;
        f->node[k].is_reworked = true;
        add_fixed_inputs(a, f, &f->node[k], &v, seen);
    }
}

static bool is_by_amount(const sheet_row *row)
{
    return dimension_is_beyond_molar(row->kind->dimension) &&
           row->kind->dimension != RK_ATTRACTION;
}

/* Makes the rows that this one uses, in the book's order. A formula has a line
 * for each phase if something in it has. */
static void bind_inputs(assembly *a, const definition *d, sheet_row *row)
{
    bool wanted[MOST_ROWS] = {false},
         spreads = row->entry.role == LINE_FORMULA && !row->entry.overall;
    node *end = row->tree->node + row->tree->count;
    for (node *n = row->tree->node; n < end; n++)
        if (defined_at(a, n) && !n->is_reworked)
            wanted[n->slot] = true;
    for (size_t k = 0; k < a->all.count; k++) {
        if (!wanted[k])
            continue;
        demand(a, &a->all.known[k]);
        const sheet_row *input = a->all.known[k].row;
        assert(row->input_count < (int)COUNT_OF(row->inputs));
        row->inputs[row->input_count++] = (short)input->index;
        row->uses_P |= input->uses_P;
        row->in_SI |=
            (is_by_amount(input) || input->kind->dimension == MOLAR_ENERGY ||
             (input->kind->dimension == MOLAR_ENTROPY &&
              input->entry.role != LINE_GIVEN)) &&
            row->entry.role == LINE_FORMULA;
        for (size_t word = 0; word < COUNT_OF(row->uses); word++)
            row->uses[word] |= input->uses[word];
    }
    for (node *n = row->tree->node; spreads && n < end; n++)
        if (defined_at(a, n) && !n->phase &&
            defined_at(a, n)->row->phases == PHASE_COUNT)
            row->phases = PHASE_COUNT;
    if (solver_kinds[d->entry.solver].ignores_P ||
        strcmp(d->key.stem, "T") == 0)
        row->uses_P = false;
}

static sheet_row *make_row(assembly *a, definition *d)
{
    sheet *s = a->sheet;
    const book_entry *e = &d->entry;
    const formula *tree = definition_tree(&a->all, d);
    size_t n = s->problem->system.n;
    sheet_row *row = memory_zeroed(1, sizeof *row);
    *row = (sheet_row){.sheet = s,
                       .entry = *e,
                       .key = d->key,
                       .kind = &value_kinds[e->kind],
                       .tree = memory_resize(NULL, 1, sizeof *row->tree),
                       .uses_P = strcmp(d->key.stem, "P") == 0,
                       .subscripts = subscripts_of(&d->key),
                       .phases = d->key.phase == 'p'   ? PHASE_COUNT
                                 : d->key.phase == 'n' ? EOS_MAX_POINTS
                                                       : 1};
    if (e->label || e->about)
        row->equation = book_equation_labelled(e->label ? e->label : e->about);
    row->is_polynomial = e->label && latex_equals_zero(row->equation->latex);
    row->in_SI = is_by_amount(row);
    if (strcmp(d->key.stem, "R") == 0)
        row->constant = GAS_CONSTANT;
    else if (string_starts_with(d->key.stem, "Omega"))
        row->constant = OMEGA_CONSTANT;
    formula_copy(row->tree, tree);
    if (e->role == LINE_SOLVED)
        open_circles(a, d, row->tree);
    bind_inputs(a, d, row);
    row->index = s->row_count++;
    row->uses[row->index / 64] |= UINT64_C(1) << row->index % 64;
    s->rows[row->index] = row;
    row->first = s->count;
    row->count = (size_t)row->phases * (row->subscripts > 0 ? n : 1) *
                 (row->subscripts > 1 ? n : 1);
    s->count += row->count;
    return row;
}

static void demand(assembly *a, definition *d)
{
    if (d->begun && !d->row)
        overlay_misprint("goes round in a circle at", d->entry.symbol);
    d->begun = true;
    if (!d->row)
        d->row = make_row(a, d);
}

/* A name such as x/y/z is the liquid's, the vapour's and the feed's. */
static void add_stem(text *name, const sheet_row *row, int phase, bool pure)
{
    static const char *const suffixes[] = {"", "_liquid", "_vapour"};
    const char *own = row->entry.name;
    if (strchr(own, '/')) {
        for (int skip = phase == FEED ? 2 : phase - LIQUID; skip > 0; skip--)
            own += strcspn(own, "/") + 1;
        text_add_bytes(name, own, strcspn(own, "/"));
    } else if (row->phases == EOS_MAX_POINTS && phase > 0) {
        text_addf(name, "%s_%d", own, phase + 1);
    } else if (!pure || row->phases == 1 || phase != FEED) {
        text_add(name, own);
        text_add(name, suffixes[phase]);
    }
}

/* Of a table of pairs, only those above the diagonal have names. */
static void make_line(sheet *s, const sheet_row *row, size_t k, text *name)
{
    size_t n = s->problem->system.n, pairs = row->subscripts > 1 ? n : 1,
           per_phase = row->count / (size_t)row->phases;
    place at = {(int)(k / per_phase), k % per_phase / pairs, k % pairs};
    sheet_line *line = &s->lines[row->first + k];
    bool is_feed = at.phase == FEED && strchr(row->entry.name, '/');
    *line = (sheet_line){.dimension = row->kind->dimension,
                         .given = row->entry.role == LINE_GIVEN ||
                                  (row->entry.role == LINE_SOLVED && is_feed),
                         .row = row,
                         .at = at};
    if (row_is_minor(row) || (row->subscripts > 1 && at.i >= at.j))
        return;
    text_clear(name);
    add_stem(name, row, at.phase, n == 1);
    if (name->length && n > 1 && row->subscripts > 0)
        text_addf(name, row->subscripts > 1 ? "_%zu_%zu" : "_%zu", at.i + 1,
                  at.j + 1);
    strncat(line->name, text_string(name), sizeof line->name - 1);
}

static void demand_question(assembly *a, const char *table)
{
    for (const char *need = book_table_named(table)->needs; need;
         need = symbol_list_next(need))
        demand(a, definition_of(&a->all, need));
    for (definition *d = a->all.known; d < a->all.known + a->all.count; d++)
        if (strcmp(d->entry.table, table) == 0 &&
            (!d->entry.overall || *d->entry.name != '('))
            demand(a, d);
}

/* From now on a symbol's slot is a row, and not a definition. */
static void point_at_rows(assembly *a)
{
    sheet *s = a->sheet;
    for (int r = 0; r < s->row_count; r++) {
        formula *f = s->rows[r]->tree;
        for (node *n = f->node; n < f->node + f->count; n++) {
            definition *d = defined_at(a, n);
            if (!d)
                continue;
            demand(a, d); /* if it is reworked, it may not be made yet */
            n->slot = (short)d->row->index;
            s->has_circles |= n->slot > r;
        }
        if (s->rows[r]->entry.role != LINE_FORMULA)
            f->node[f->root].slot = (short)r;
    }
}

/* Where the feed's line and the whole fluid's have one name, it is the whole's.
 */
static void settle_names(sheet *s)
{
    for (int r = 0; r < s->row_count; r++) {
        const sheet_line *owner = &s->lines[s->rows[r]->first];
        for (int k = 0; k < s->row_count && s->rows[r]->entry.overall; k++) {
            sheet_line *other = &s->lines[s->rows[k]->first];
            if (k != r && strcmp(other->name, owner->name) == 0)
                *other->name = '\0';
        }
    }
}

static void make_lines(sheet *s)
{
    text name = {0};
    s->lines = memory_resize(NULL, s->count, sizeof *s->lines);
    for (int r = 0; r < s->row_count; r++)
        for (size_t k = 0; k < s->rows[r]->count; k++)
            make_line(s, s->rows[r], k, &name);
    text_free(&name);
    settle_names(s);
}

sheet *sheet_open(const problem *p)
{
    sheet *s = memory_zeroed(1, sizeof *s);
    const problem_flags *is = &s->is;
    assembly *a = memory_resize(NULL, 1, sizeof *a);
    s->problem = p;
    s->reference = reference_open(p);
    s->is = problem_flags_of(p, s->reference);
    a->sheet = s;
    a->all.flags = is;
    a->all.why_alpha = NULL;
    a->all.synonym = NULL;
    a->all.count = 0;
    const struct {
        const char *table;
        bool applies;
    } questions[] = {{"pure", is->pure && is->cubic},
                     {"mixture", is->mixture},
                     {"phases", is->cubic},
                     {"state", true},
                     {"process", is->process}};
    overlay_lay(&a->all, is->model);
    for (size_t k = 0; k < COUNT_OF(questions); k++)
        if (questions[k].applies)
            overlay_lay(&a->all, questions[k].table);
    if (is->ideal) /* its model's table is its question's too */
        demand_question(a, is->model);
    for (size_t k = 0; k < COUNT_OF(questions); k++)
        if (questions[k].applies)
            demand_question(a, questions[k].table);
    point_at_rows(a);
    make_lines(s);
    s->why_alpha = a->all.why_alpha;
    s->T = definition_of(&a->all, "T")->row;
    s->P = definition_of(&a->all, "P_o")->row;
    for (size_t k = 0; k < a->all.count; k++)
        free(a->all.known[k].tree);
    free(a);
    return s;
}

void sheet_close(sheet *s)
{
    if (!s)
        return;
    for (int r = 0; r < s->row_count; r++) {
        free(s->rows[r]->tree);
        free(s->rows[r]);
    }
    reference_close(s->reference);
    free(s->lines);
    free(s);
}

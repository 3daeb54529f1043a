/* Makes a sheet from the book's tables: the model's, and over them the
 * question's. Only the entries that the question needs become rows. */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formula/latex.h"
#include "sheet/sheet.h"
#include "support/memory.h"

static const value_kind kinds[] = {
    {"number", PURE_NUMBER, POSITIVE, NO_SLACK},
    {"signed", PURE_NUMBER, EITHER_SIGN, NO_SLACK},
    {"root", PURE_NUMBER, ABOVE_B, NO_SLACK},
    {"logarithm", PURE_NUMBER, EITHER_SIGN, SLACK_OF_LN},
    {"fraction", PURE_NUMBER, POSITIVE, SLACK_OF_FRACTION},
    {"percentage", PERCENTAGE, EITHER_SIGN, SLACK_OF_FRACTION},
    {"coefficient", COEFFICIENT, EITHER_SIGN, NO_SLACK},
    {"temperature", TEMPERATURE, POSITIVE, NO_SLACK},
    {"pressure", PRESSURE, POSITIVE, NO_SLACK},
    {"tension", PRESSURE, EITHER_SIGN, NO_SLACK},
    {"volume", MOLAR_VOLUME, POSITIVE, NO_SLACK},
    {"volume-slope", MOLAR_VOLUME, EITHER_SIGN, NO_SLACK},
    {"attraction", ATTRACTION, POSITIVE, NO_SLACK},
    {"attraction-slope", ATTRACTION, EITHER_SIGN, NO_SLACK},
    {"energy", MOLAR_ENERGY, EITHER_SIGN, NO_SLACK},
    {"potential", MOLAR_ENERGY, EITHER_SIGN, SLACK_OF_MU},
    {"entropy", MOLAR_ENTROPY, EITHER_SIGN, NO_SLACK},
    {"molar-mass", MOLAR_MASS, POSITIVE, NO_SLACK},
};

typedef struct definition {
    book_entry entry;
    symbol_key key;
    bool begun;
    sheet_row *row;
} definition;

typedef struct assembly {
    sheet *sheet;
    definition known[MOST_ROWS];
    size_t count;
} assembly;

/* The book is at fault, so no build that passes its tests comes here. */
static _Noreturn void misprint(const char *what, const char *where)
{
    fprintf(stderr, "eoslab: the book's worksheet %s: %s\n", what, where);
    abort();
}

static int subscripts_of(const symbol_key *key)
{
    return (key->index[0] != 0) + (key->index[1] != 0);
}

static definition *defined(assembly *a, const symbol_key *key, int subscripts)
{
    for (definition *d = a->known; d < a->known + a->count; d++)
        if (subscripts_of(&d->key) == subscripts &&
            strcmp(d->key.stem, key->stem) == 0)
            return d;
    return NULL;
}

/* An entry with no name changes only the equation of the one below it. */
static void define(assembly *a, const book_entry *e)
{
    symbol_key key = symbol_key_of(e->symbol);
    definition *d = defined(a, &key, subscripts_of(&key));
    if (e->name) {
        assert(a->count < MOST_ROWS);
        *(d ? d : &a->known[a->count++]) =
            (definition){.entry = *e, .key = key};
        return;
    }
    if (!d)
        misprint("has no such line to replace", e->symbol);
    d->entry.role = LINE_FORMULA;
    d->entry.label = e->label;
    d->entry.aside = d->entry.aside && !e->step;
    d->entry.step = e->step ? e->step : d->entry.step;
}

static void lay_table(assembly *a, const char *name)
{
    size_t count;
    const book_entry *entries = book_entries(&count);
    const book_table *table = table_named(name);
    if (!table)
        misprint("is missing", name);
    if (table->parent)
        lay_table(a, table->parent);
    a->sheet->why_alpha = table->why ? table->why : a->sheet->why_alpha;
    for (const book_entry *e = entries; e < entries + count; e++)
        if (strcmp(e->table, name) == 0 &&
            (!e->for_mixtures || a->sheet->problem->system.n > 1))
            define(a, e);
}

static void read_tree(sheet_row *row)
{
    const book_entry *e = &row->entry;
    row->tree = memory_resize(NULL, 1, sizeof *row->tree);
    if (e->label || e->about)
        row->equation = equation_labelled(e->label ? e->label : e->about);
    if (e->role == LINE_FORMULA) {
        const char *latex =
            e->label ? equation_labelled(e->label)->latex : e->latex;
        row->is_polynomial = latex_equals_zero(latex);
        if (!formula_read_latex(row->tree, latex))
            misprint("cannot read", latex);
        return;
    }
    formula_clear(row->tree);
    row->tree->root = formula_latex_symbol(row->tree, e->symbol);
    for (const char *input = e->latex; input; input = next_in_list(input))
        formula_latex_symbol(row->tree, input);
}

/* T_c is understood as T_{ci}. */
static definition *definition_of(assembly *a, const char *symbol)
{
    symbol_key key = symbol_key_of(symbol);
    definition *d = defined(a, &key, subscripts_of(&key));
    d = d || *key.index ? d : defined(a, &key, 1);
    if (!d)
        misprint("has no line for", symbol);
    return d;
}

static void demand(assembly *a, definition *d);

/* Makes the rows that this one uses, in the book's order. A formula has a line
 * for each phase if something in it has. */
static void bind_inputs(assembly *a, sheet_row *row)
{
    bool is_formula = row->entry.role == LINE_FORMULA,
         wanted[MOST_ROWS] = {false};
    node *first = row->tree->node + !is_formula,
         *end = row->tree->node + row->tree->count;
    for (node *n = first; n < end; n++) {
        if (n->kind == NODE_SYMBOL &&
            !(row->is_polynomial && strcmp(n->text, "Z") == 0)) {
            n->slot = (short)(definition_of(a, n->text) - a->known);
            wanted[n->slot] = true;
        }
    }
    for (size_t k = 0; k < a->count; k++) {
        if (!wanted[k])
            continue;
        demand(a, &a->known[k]);
        assert(row->input_count < (int)COUNT_OF(row->inputs));
        row->inputs[row->input_count++] = (short)a->known[k].row->index;
    }
    for (node *n = first; n < end; n++) {
        if (n->kind != NODE_SYMBOL || n->slot < 0)
            continue;
        const sheet_row *input = a->known[n->slot].row;
        n->slot = (short)input->index;
        row->uses_P |= input->uses_P;
        if (is_formula && !n->phase && input->phases == PHASE_COUNT)
            row->phases = PHASE_COUNT;
    }
    const char *solver = row->entry.solver ? row->entry.solver : "";
    if (strcmp(solver, "match") == 0 || strcmp(solver, "saturated") == 0)
        row->uses_P = false;
}

static const value_kind *kind_named(const char *word)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (strcmp(kinds[i].word, word) == 0)
            return &kinds[i];
    misprint("has no such kind of value", word);
}

static sheet_row *make_row(assembly *a, const definition *d)
{
    sheet *s = a->sheet;
    size_t n = s->problem->system.n;
    sheet_row *row = memory_zeroed(1, sizeof *row);
    *row = (sheet_row){.entry = d->entry,
                       .key = d->key,
                       .kind = kind_named(d->entry.kind),
                       .uses_P = strcmp(d->key.stem, "P") == 0,
                       .subscripts = subscripts_of(&d->key),
                       .phases = d->key.phase == 'p'   ? PHASE_COUNT
                                 : d->key.phase == 'n' ? EOS_MAX_POINTS
                                                       : 1};
    read_tree(row);
    bind_inputs(a, row);
    row->index = s->row_count++;
    s->rows[row->index] = row;
    if (row->entry.role != LINE_FORMULA)
        row->tree->node[row->tree->root].slot = (short)row->index;
    row->first = s->count;
    row->count = (size_t)row->phases * (row->subscripts > 0 ? n : 1) *
                 (row->subscripts > 1 ? n : 1);
    s->count += row->count;
    return row;
}

static void demand(assembly *a, definition *d)
{
    if (d->begun && !d->row)
        misprint("goes round in a circle at", d->entry.symbol);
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

sheet *sheet_open(const problem *p)
{
    const char *question = p->system.n > 1 ? "mixture" : "pure";
    sheet *s = memory_zeroed(1, sizeof *s);
    assembly *a = memory_resize(NULL, 1, sizeof *a);
    text name = {0};
    s->problem = p;
    s->library = library_open(p, &p->system);
    a->sheet = s;
    a->count = 0;
    const eos_model *model = p->system.model;
    lay_table(a, model->variant ? model->variant : model->name);
    lay_table(a, question);
    for (const char *need = table_named(question)->needs; need;
         need = next_in_list(need))
        demand(a, definition_of(a, need));
    for (size_t i = 0; i < a->count; i++)
        if (strcmp(a->known[i].entry.table, question) == 0)
            demand(a, &a->known[i]);
    s->lines = memory_resize(NULL, s->count, sizeof *s->lines);
    for (int r = 0; r < s->row_count; r++)
        for (size_t k = 0; k < s->rows[r]->count; k++)
            make_line(s, s->rows[r], k, &name);
    text_free(&name);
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
    library_close(s->library);
    free(s->lines);
    free(s);
}

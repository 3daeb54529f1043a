/* Reading a sheet: its right values, its names, and what depends on what. */
#include "sheet/sheet.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "input/names.h"
#include "sheet/evaluate.h"

void sheet_restate(sheet *s)
{
    library_forget(s->library);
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
        library_why_not(s->library);
        own->value = row->entry.right(s->library, line->at);
        own->why_absent = library_why_not(s->library);
    } else {
        reading r = {s, NULL};
        own->value =
            evaluate(&(evaluation){s, line->at, UNITS_SI, right_input, &r},
                     row->tree, row->tree->root);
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
        for (size_t k = 0; k < s->problem->system.n; k++)
            mark_under(s, f, input, (place){line->at.phase, k, k}, marks);
}

void sheet_row_distances(const sheet *s, const sheet_row *row,
                         int distance[MOST_ROWS])
{
    for (int r = 0; r < s->row_count; r++)
        distance[r] = r == row->index ? 0 : -1;
    for (int r = row->index; r >= 0; r--) {
        for (int k = 0; k < s->rows[r]->input_count && distance[r] >= 0; k++) {
            int input = s->rows[r]->inputs[k];
            const sheet_row *from = s->rows[input];
            int steps = distance[r] +
                        (!row_is_minor(from) || from->entry.role == LINE_GIVEN);
            if (distance[input] < 0 || steps < distance[input])
                distance[input] = steps;
        }
    }
}

static const sheet_line *named(const sheet *s, const char *name, bool exactly)
{
    for (const sheet_line *line = s->lines; line < s->lines + s->count; line++)
        if (*line->name && (exactly ? strcmp(line->name, name) == 0
                                    : names_match(line->name, name)))
            return line;
    return NULL;
}

const sheet_line *sheet_line_named(const sheet *s, const char *name)
{
    return named(s, name, true);
}

static bool liquid_is_stable(sheet *s)
{
    const eos_state *state = s->problem->system.n == 1
                                 ? library_state(s->library, (place){0})
                                 : NULL;
    return state && eos_stable_phase(state)->label == EOS_LIQUID;
}

/* The line that the name means, even if it does not exist at this state. */
static const sheet_line *meant_by(sheet *s, const char *name)
{
    const char *vapor = strstr(name, "vapor");
    char *spelt = text_format("%.*s%s%.20s", vapor ? (int)(vapor - name) : 80,
                              name, vapor ? "vapour" : "",
                              vapor ? vapor + strlen("vapor") : "");
    char *of_stable =
        text_format("%s_%s", spelt, liquid_is_stable(s) ? "liquid" : "vapour");
    const sheet_line *meant = NULL;
    for (int k = 0; k < 4 && !(meant && !isnan(sheet_value(s, meant))); k++) {
        const sheet_line *line = named(s, k % 2 ? of_stable : spelt, k < 2);
        if (line && (!meant || !isnan(sheet_value(s, line))))
            meant = line;
    }
    free(spelt);
    free(of_stable);
    return meant;
}

const sheet_line *sheet_find(sheet *s, const char *name)
{
    const sheet_line *line = meant_by(s, name);
    return line && !isnan(sheet_value(s, line)) ? line : NULL;
}

/* Whether the name is one of the first model's, which the others start from. */
static bool is_in_other_models(const sheet *s, const char *name)
{
    size_t count;
    const book_entry *entries = book_entries(&count);
    for (const book_entry *e = entries; e < entries + count; e++)
        if (e->name && strcmp(e->name, name) == 0 && !e->for_mixtures &&
            strcmp(e->table, entries->table) == 0)
            return s->problem->system.n == 1;
    return false;
}

const sheet_line *sheet_require(sheet *s, const char *name, failure *why)
{
    const sheet_line *line = meant_by(s, name);
    suggestion guess = {.typed = name};
    if (line && !isnan(sheet_value(s, line)))
        return line;
    if (line || is_in_other_models(s, name)) {
        failure_set(why, FAILURE_NO_ANSWER, "there is no %.80s: %s", name,
                    !line              ? "this model has none"
                    : line->why_absent ? line->why_absent
                                       : "it is not known for this fluid");
        return NULL;
    }
    for (size_t k = 0; k < s->count; k++)
        if (*s->lines[k].name)
            suggestion_offer(&guess, s->lines[k].name);
    failure_set(why, FAILURE_BAD_INPUT,
                "there is no quantity \"%.80s\" here; %s%s%s`eoslab steps "
                "--csv` lists them all",
                name, guess.best ? "did you mean " : "",
                guess.best ? guess.best : "", guess.best ? "? " : "");
    return NULL;
}

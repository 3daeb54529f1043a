#include "sheet/custom_lines.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "support/memory.h"

enum { MOST_CUSTOM_LINES = 100, LONGEST_NAME = 80 };

static const char custom_table[] = "lab";

/* One block, so that sheet_close frees it as it does any row. */
typedef struct custom_row {
    sheet_row row;
    value_kind kind;
    composed_unit unit;
    char name[LONGEST_NAME + sizeof "()"];
    char symbol[LONGEST_NAME + sizeof "\\text{}"];
} custom_row;

void custom_lines_make_room(sheet *s)
{
    s->lines =
        memory_resize(s->lines, s->count + MOST_CUSTOM_LINES, sizeof *s->lines);
}

bool line_is_custom(const sheet_line *line)
{
    return line->row->entry.table == custom_table;
}

const composed_unit *custom_line_unit(const sheet_line *line)
{
    const custom_row *own =
        line_is_custom(line) ? (const custom_row *)line->row : NULL;
    return own && own->unit.scale != 0 ? &own->unit : NULL;
}

custom_line custom_line_like(const sheet_line *line, const char *name)
{
    custom_line spec = {.name = name,
                        .dimension = line->dimension,
                        .is_fugacity = line->row->entry.kind == VALUE_FUGACITY};
    if (custom_line_unit(line))
        spec.unit = *custom_line_unit(line);
    return spec;
}

static bool is_full(const sheet *s)
{
    return s->row_count == MOST_ROWS ||
           (s->count >= MOST_CUSTOM_LINES &&
            line_is_custom(&s->lines[s->count - MOST_CUSTOM_LINES]));
}

/* Bar and litres are no help with joules, masses or amounts. */
static bool is_worked_in_SI(dimension d)
{
    return d == MOLAR_ENERGY || dimension_is_beyond_molar(d);
}

/* Its stem is one that no symbol of the book can have. */
static sheet_line *append(sheet *s, const custom_line *spec, line_role role,
                          failure *why)
{
    if (is_full(s)) {
        failure_set(why, FAILURE_BAD_INPUT,
                    "one state has too many variables and formulas");
        return NULL;
    }
    if (strlen(spec->name) > LONGEST_NAME) {
        failure_set(why, FAILURE_BAD_INPUT, "a name has over %d letters",
                    LONGEST_NAME);
        return NULL;
    }
    custom_row *own = memory_zeroed(1, sizeof *own);
    sheet_line *line = &s->lines[s->count];
    snprintf(own->name, sizeof own->name, spec->is_minor ? "(%s)" : "%s",
             spec->name);
    snprintf(own->symbol, sizeof own->symbol, "\\text{%s}", spec->name);
    own->unit = spec->unit;
    own->kind = (value_kind){spec->dimension, EITHER_SIGN, NO_SLACK};
    own->row = (sheet_row){
        .sheet = s,
        .entry = {.table = custom_table,
                  .name = own->name,
                  .symbol = own->symbol,
                  .kind = spec->is_fugacity ? VALUE_FUGACITY : VALUE_CUSTOM,
                  .role = role,
                  .overall = true},
        .in_SI = is_worked_in_SI(spec->dimension),
        .kind = &own->kind,
        .tree = memory_zeroed(1, sizeof(formula)),
        .index = s->row_count,
        .phases = 1,
        .first = s->count++,
        .count = 1};
    snprintf(own->row.key.stem, sizeof own->row.key.stem, "#%.31s", spec->name);
    own->row.uses[s->row_count / 64] = UINT64_C(1) << s->row_count % 64;
    s->rows[s->row_count++] = &own->row;
    *line = (sheet_line){.dimension = spec->dimension,
                         .given = role == LINE_GIVEN,
                         .row = &own->row};
    snprintf(line->name, sizeof line->name, "%s",
             spec->is_minor ? "" : spec->name);
    return line;
}

const sheet_line *custom_line_add_value(sheet *s, const custom_line *spec,
                                        double si, bool given, failure *why)
{
    sheet_line *line = append(s, spec, given ? LINE_GIVEN : LINE_SOLVED, why);
    if (!line)
        return NULL;
    const sheet_row *row = line->row;
    row->tree->root = formula_symbol(row->tree, row->entry.symbol, row->index);
    line->known = true;
    line->value = si;
    return line;
}

static void add_input(sheet_row *row, const sheet_row *input)
{
    for (int k = 0; k < row->input_count; k++)
        if (row->inputs[k] == input->index)
            return;
    row->inputs[row->input_count++] = (short)input->index;
    row->uses_P |= input->uses_P;
    row->in_SI |= is_worked_in_SI(input->kind->dimension);
    for (size_t word = 0; word < COUNT_OF(row->uses); word++)
        row->uses[word] |= input->uses[word];
}

const sheet_line *custom_line_add_formula(sheet *s, const custom_line *spec,
                                          const formula *tree, failure *why)
{
    sheet_line *line = append(s, spec, LINE_FORMULA, why);
    if (!line)
        return NULL;
    sheet_row *row = s->rows[line->row->index];
    formula_copy(row->tree, tree);
    for (node *n = row->tree->node; n < row->tree->node + tree->count; n++) {
        if (n->kind != NODE_SYMBOL)
            continue;
        if (row->input_count == (int)COUNT_OF(row->inputs)) {
            failure_set(why, FAILURE_BAD_INPUT,
                        "the formula has too many names; split it with `let`");
            return NULL;
        }
        add_input(row, s->rows[n->slot]);
        snprintf(n->text, sizeof n->text, "%s", s->rows[n->slot]->entry.symbol);
    }
    return line;
}

/* The stand-in is worked at the other line's place, so its one symbol means
 * that line. */
const sheet_line *custom_line_add_alias(sheet *s, const sheet_line *line,
                                        const char *name, failure *why)
{
    formula tree = {0};
    tree.root = formula_symbol(&tree, "", line->row->index);
    memcpy(tree.node[tree.root].index, line->row->key.index, 2);
    custom_line spec = custom_line_like(line, name);
    spec.is_minor = true;
    const sheet_line *single = custom_line_add_formula(s, &spec, &tree, why);
    if (single)
        s->lines[line_index(s, single)].at = line->at;
    return single;
}

#include "tutor/hint.h"

#include <string.h>

#include "sheet/custom_lines.h"
#include "sheet/print.h"

const sheet_line *hint_formula_line(const task *t)
{
    const sheet *s = t->walk->sheet;
    const sheet_row *row = t->line->row;
    if (row->entry.role == LINE_FORMULA)
        return t->line;
    const sheet_line *first =
        row->tree->count > 1
            ? sheet_line_of(s, &row->tree->node[1], t->line->at)
            : NULL;
    return first && first->row->is_polynomial ? first : NULL;
}

static bool add_numbers(const task *t, text *out)
{
    const sheet_line *line = hint_formula_line(t);
    if (line && line_is_custom(line)) {
        line_add_formula_with(out, line, t->walk->notation,
                              line_add_value_and_unit);
        return true;
    }
    bool has =
        line && line_add_numbers(out, t->walk->sheet, line, t->walk->notation);
    text_add(out, has && line->row->is_polynomial ? " = 0" : "");
    return has;
}

bool hint_exists(const task *t, hint_kind kind)
{
    text unused = {0};
    bool exists = kind == HINT_EQUATION  ? hint_formula_line(t) != NULL
                  : kind == HINT_NUMBERS ? add_numbers(t, &unused)
                                         : !line_is_custom(t->line);
    text_free(&unused);
    return exists;
}

const book_section *hint_section(const task *t)
{
    const equation *e = t->line->row->equation;
    if (line_is_custom(t->line))
        return NULL;
    return e ? e->section
             : book_section_labelled(walk_step_of(t->walk, t->line)->section);
}

void hint_add_section(const book_section *section, text *out)
{
    text_addf(out, "See the book, %s %s: %s.",
              strchr(section->number, '.') ? "section" : "chapter",
              section->number, section->title);
}

static void add_reason(const task *t, text *out)
{
    const walk_item *first = walk_step_of(t->walk, t->line)->items;
    text_add(out, first && first->kind == ITEM_WHY &&
                          first->text[strlen(first->text) - 1] != ':'
                      ? first->text
                  : units_are_chosen()
                      ? "Work with absolute temperature and pressure."
                      : "Work in kelvin, bar and litres.");
}

void hint_add(const task *t, hint_kind kind, text *out)
{
    if (kind == HINT_REASON) {
        add_reason(t, out);
    } else if (kind == HINT_EQUATION) {
        const sheet_row *row = hint_formula_line(t)->row;
        if (row->entry.label && row->equation)
            text_addf(out, "Use equation %s: ", row->equation->number);
        else
            text_add(out, "Use ");
        row_add_equation(out, t->walk->sheet, row, t->walk->notation);
    } else if (kind == HINT_NUMBERS) {
        text_add(out, "With the numbers put in: ");
        add_numbers(t, out);
    } else {
        hint_add_section(hint_section(t), out);
    }
}

size_t tutor_hint_count(const task *t)
{
    size_t count = 0;
    for (hint_kind kind = 0; kind < HINT_KINDS; kind++)
        count += hint_exists(t, kind);
    return count;
}

void tutor_hint(const task *t, size_t stage, text *out)
{
    hint_kind kind = 0;
    while (kind < HINT_BOOK && (!hint_exists(t, kind) || stage-- > 0))
        kind++;
    if (hint_exists(t, kind))
        hint_add(t, kind, out);
}

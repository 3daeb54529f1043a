/* The tutor's hints: the reason, the equation, the numbers, the book. */
#include <string.h>

#include "lab/tutor.h"

/* The line whose formula gives this one: for a root, the cubic. */
static const sheet_line *worked_by(const task *t)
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
    const sheet_line *line = worked_by(t);
    bool has =
        line && line_add_numbers(out, t->walk->sheet, line, t->walk->notation);
    text_add(out, has && line->row->is_polynomial ? " = 0" : "");
    return has;
}

size_t tutor_hint_count(const task *t)
{
    text unused = {0};
    size_t count = 2 + (worked_by(t) != NULL) + add_numbers(t, &unused);
    text_free(&unused);
    return count;
}

void tutor_hint(const task *t, size_t stage, text *out)
{
    const walk_step *step = walk_step_of(t->walk, t->line);
    const walk_item *first = step->items;
    const equation *e = t->line->row->equation;
    const book_section *section =
        e ? e->section : section_labelled(step->section);
    if (stage + 1 >= tutor_hint_count(t)) {
        text_addf(out, "See the book, %s %s: %s.",
                  strchr(section->number, '.') ? "section" : "chapter",
                  section->number, section->title);
    } else if (stage == 0) {
        text_add(out, first->kind == ITEM_WHY &&
                              first->text[strlen(first->text) - 1] != ':'
                          ? first->text
                      : units_are_chosen()
                          ? "Work with absolute temperature and pressure."
                          : "Work in kelvin, bar and litres.");
    } else if (stage == 1) {
        const sheet_row *row = worked_by(t)->row;
        if (row->entry.label && row->equation)
            text_addf(out, "Use equation %s: ", row->equation->number);
        else
            text_add(out, "Use ");
        row_add_equation(out, t->walk->sheet, row, t->walk->notation);
    } else {
        text_add(out, "With the numbers put in: ");
        add_numbers(t, out);
    }
}

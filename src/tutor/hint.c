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

const book_section *hints_section(const hints *h)
{
    const task *t = h->task;
    if (h->section || !t->line || line_is_custom(t->line))
        return h->section;
    const equation *e = t->line->row->equation;
    return e ? e->section
             : book_section_labelled(walk_step_of(t->walk, t->line)->section);
}

typedef void hint_writer(const hints *h, text *out);

static void add_reason(const hints *h, text *out)
{
    const walk_item *first = walk_step_of(h->task->walk, h->task->line)->items;
    bool stands_alone = first && first->kind == ITEM_WHY &&
                        first->text[strlen(first->text) - 1] != ':';
    if (stands_alone)
        text_add(out, first->text);
    else if (units_are_chosen())
        text_add(out, "Work with absolute temperature and pressure.");
    else
        text_add(out, "Work in kelvin, bar and litres.");
}

static void add_equation(const hints *h, text *out)
{
    const sheet_row *row = hint_formula_line(h->task)->row;
    if (row->entry.label && row->equation)
        text_addf(out, "Use equation %s: ", row->equation->number);
    else
        text_add(out, "Use ");
    row_add_equation(out, row->sheet, row, h->task->walk->notation);
}

static void add_working(const hints *h, text *out)
{
    if (h->waits_for) {
        text_addf(out,
                  "I can put the numbers in once you have question %zu right.",
                  h->waits_for);
        return;
    }
    text_add(out, "With the numbers put in: ");
    add_numbers(h->task, out);
}

static void add_section(const hints *h, text *out)
{
    const book_section *section = hints_section(h);
    text_addf(out, "See the book, %s %s: %s.",
              strchr(section->number, '.') ? "section" : "chapter",
              section->number, section->title);
}

static bool has_numbers(const task *t)
{
    text unused = {0};
    bool has = add_numbers(t, &unused);
    text_free(&unused);
    return has;
}

enum { MOST_TUTOR_HINTS = 4 };

static size_t tutors_hints(const hints *h,
                           hint_writer *stages[MOST_TUTOR_HINTS])
{
    const task *t = h->task;
    bool is_in_book = t->line && !line_is_custom(t->line);
    size_t count = 0;
    if (is_in_book && !h->written_count)
        stages[count++] = add_reason;
    if (t->line && hint_formula_line(t))
        stages[count++] = add_equation;
    if (t->line && has_numbers(t))
        stages[count++] = add_working;
    if (is_in_book || h->section)
        stages[count++] = add_section;
    return count;
}

size_t hints_count(const hints *h)
{
    hint_writer *stages[MOST_TUTOR_HINTS];
    return h->written_count + tutors_hints(h, stages);
}

void hints_add(const hints *h, size_t stage, text *out)
{
    hint_writer *stages[MOST_TUTOR_HINTS];
    size_t count = h->written_count + tutors_hints(h, stages);
    text_addf(out, "Hint %zu of %zu. ", stage + 1, count);
    if (stage < h->written_count)
        text_add(out, h->written[stage]);
    else if (stage < count)
        stages[stage - h->written_count](h, out);
}

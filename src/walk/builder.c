#include "walk/builder.h"

#include <math.h>
#include <string.h>

#include "sheet/working_units.h"
#include "support/display.h"
#include "support/memory.h"

static walk_item *add_item(step_builder *b, item_kind kind)
{
    walk_step *step = b->step;
    MEMORY_GROW(step->items, step->count);
    step->items[step->count] = (walk_item){.kind = kind};
    return &step->items[step->count++];
}

walk_item *step_say(step_builder *b, item_kind kind, const char *format, ...)
{
    text t = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&t, format, arguments);
    va_end(arguments);
    walk_item *item = add_item(b, kind);
    item->text = text_take(&t);
    return item;
}

const sheet_line *step_line(const step_builder *b, const char *symbol, place at)
{
    const sheet_row *row = sheet_row_of(b->sheet, symbol);
    return row ? sheet_line_at(b->sheet, row, at) : NULL;
}

double step_value(const step_builder *b, const char *symbol, place at)
{
    const sheet_line *line = step_line(b, symbol, at);
    return line ? sheet_value(b->sheet, line) : NAN;
}

walk_item *step_add_equation(step_builder *b, const char *label)
{
    walk_item *item = add_item(b, ITEM_FORMULA);
    text t = {0};
    item->equation = book_equation_labelled(label);
    render_symbols(&t, item->equation->latex, b->notation, b->system->n == 1);
    item->formula = text_take(&t);
    return item;
}

walk_item *step_add_equation_for(step_builder *b, const char *symbol)
{
    return step_add_equation(b,
                             sheet_row_of(b->sheet, symbol)->equation->label);
}

static bool exists(const step_builder *b, const sheet_line *line)
{
    return line && !isnan(sheet_value(b->sheet, line));
}

static walk_item *add_result(step_builder *b, item_kind kind,
                             const sheet_line *line, text *caption)
{
    walk_item *item = add_item(b, kind);
    item->text = text_take(caption);
    item->line = line;
    item->value = sheet_value(b->sheet, line);
    item->result = line_result(b->sheet, line);
    item->equation = line->row->equation;
    return item;
}

void step_add_value(step_builder *b, const sheet_line *line,
                    const char *caption)
{
    text t = {0};
    if (!exists(b, line))
        return;
    text_add(&t, caption);
    add_result(b, ITEM_VALUE, line, &t);
}

void step_add_quietly(step_builder *b, const sheet_line *line)
{
    text t = {0};
    if (!exists(b, line))
        return;
    text_add(&t, line->name);
    add_result(b, ITEM_QUIET, line, &t);
}

static void show_polynomial(step_builder *b, const sheet_line *line)
{
    text numbers = {0};
    walk_item *item = step_add_equation(b, line->row->equation->label);
    if (line_add_numbers(&numbers, b->sheet, line, b->notation))
        item->numbers = text_take(&numbers);
    text_free(&numbers);
}

static void show_result(step_builder *b, const sheet_line *line, bool worked)
{
    text t = {0};
    if (!exists(b, line))
        return;
    if (line->given && line->row->entry.about)
        step_add_equation(b, line->row->entry.about);
    line_add_caption(&t, b->sheet, line, b->notation);
    walk_item *item =
        add_result(b, worked ? ITEM_FORMULA : ITEM_VALUE, line, &t);
    item->is_borrowed = !*line->name;
    item->line = *line->name ? line : NULL;
    if (!worked)
        return;
    row_add_equation(&t, b->sheet, line->row, b->notation);
    item->formula = text_take(&t);
    if (line_add_numbers(&t, b->sheet, line, b->notation))
        item->numbers = text_take(&t);
}

void step_add_line(step_builder *b, const sheet_line *line)
{
    if (line && line->row->is_polynomial)
        show_polynomial(b, line);
    else if (line && line->row->entry.overall)
        step_add_worked(b, line);
    else
        show_result(b, line, line && line->row->entry.label);
}

void step_add_worked(step_builder *b, const sheet_line *line)
{
    show_result(b, line, line && line->row->entry.role == LINE_FORMULA);
}

void step_add_symbols(step_builder *b, const char *list)
{
    for (const char *symbol = list; symbol; symbol = symbol_list_next(symbol)) {
        char phase = symbol_key_of(symbol).phase;
        step_add_worked(b, step_line(b, symbol,
                                     (place){.phase = phase == 'L'   ? LIQUID
                                                      : phase == 'V' ? VAPOUR
                                                                     : FEED}));
    }
}

static bool belongs(const step_builder *b, const sheet_row *row)
{
    return !row->entry.aside && row->entry.step &&
           strcmp(row->entry.step, b->step->key) == 0;
}

static void define_minor_lines(step_builder *b)
{
    text list = {0};
    for (int r = 0; r < b->sheet->row_count; r++) {
        const sheet_row *row = b->sheet->rows[r];
        if (!belongs(b, row) || !row_is_minor(row) ||
            row->entry.role != LINE_FORMULA)
            continue;
        text_add(&list, list.length ? ", " : "");
        row_add_equation(&list, b->sheet, row, b->notation);
    }
    if (list.length)
        step_say(b, ITEM_WHY, "Here %s.", list.bytes);
    text_free(&list);
}

/* Beyond the usual walk, only the phases that are present are of interest. */
static bool is_on_show(const step_builder *b, const sheet_line *line)
{
    if (line->row->phases == 1 || ((b->sheet->is.pure && b->sheet->is.T &&
                                    b->sheet->is.P && !b->sheet->is.process) ||
                                   (b->sheet->is.pure && b->sheet->is.usual)))
        return true;
    return b->sheet->is.wet
               ? line->at.phase != FEED
               : line->at.phase == reference_stable_phase(b->reference);
}

/* What the phases share comes first; then all of the liquid's, and so on. */
void step_add_lines(step_builder *b)
{
    const sheet *s = b->sheet;
    define_minor_lines(b);
    for (int phase = FEED; phase < PHASE_COUNT; phase++)
        for (const sheet_line *line = s->lines; line < s->lines + s->count;
             line++)
            if (*line->name && line->at.phase == phase &&
                belongs(b, line->row) && is_on_show(b, line))
                step_add_line(b, line);
}

static void add_cell(text *row, const char *cell, int width, bool left,
                     bool ascii)
{
    text shown_cell = {0};
    display_add(&shown_cell, cell, ascii);
    size_t bytes =
        left ? display_fit(shown_cell.bytes, width) : shown_cell.length;
    int gap = width - display_width(shown_cell.bytes, bytes);
    gap = gap > 0 ? gap : !left;
    text_addf(row, "%*s%.*s%*s", left ? 0 : gap, "", (int)bytes,
              shown_cell.bytes, left ? gap : 0, "");
    text_free(&shown_cell);
}

walk_item *step_add_row(step_builder *b, item_kind kind, const char *first,
                        int width, const shown *cells, size_t count)
{
    text row = {0};
    text_add(&row, "  ");
    add_cell(&row, first, 16, true, b->notation == NOTATION_ASCII);
    for (size_t i = 0; i < count; i++)
        add_cell(&row, cells[i].text, width, false,
                 b->notation == NOTATION_ASCII);
    walk_item *item = add_item(b, kind);
    item->text = text_take(&row);
    return item;
}

const char *walk_move_name(eos_move move)
{
    static const char *const names[] = {
        [EOS_FIRST_GUESS] = "first guess", [EOS_NEWTON] = "Newton",
        [EOS_INTO_LOOP] = "into the loop", [EOS_BISECTION] = "bisection",
        [EOS_SERIES] = "series",           [EOS_SUBSTITUTION] = "substitution"};
    return names[move];
}

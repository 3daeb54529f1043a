#include "handout/solution.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "handout/plain_to_latex.h"
#include "sheet/print.h"
#include "sheet/working_units.h"
#include "support/latex.h"
#include "support/memory.h"

typedef struct writer {
    text *tex;
    const assignment *assignment;
    const assignment_question *question;
    solution *so_far;
} writer;

static bool is_listed(const sheet_line *const *lines, size_t count,
                      const sheet_line *line)
{
    for (size_t k = 0; k < count; k++)
        if (lines[k] == line)
            return true;
    return false;
}

static void add_symbol(text *tex, const sheet_line *input, const node *symbol)
{
    const sheet *s = input->row->sheet;
    text name = {0};
    if (input->row->entry.called || line_is_custom(input))
        row_add_symbol(&name, s, input->row, NOTATION_UNICODE);
    else
        render_symbols(&name, symbol->text, NOTATION_UNICODE,
                       s->problem->system.n == 1);
    const char *words = text_string(&name);
    bool is_compound =
        *words != '(' && (strstr(words, " − ") || strchr(words, '/'));
    text_add(tex, is_compound ? "(" : "");
    plain_to_latex_symbols(tex, words);
    text_add(tex, is_compound ? ")" : "");
    if (input->row->entry.called &&
        (symbol->phase == 'L' || symbol->phase == 'V'))
        text_addf(tex, "${}^%c$", symbol->phase);
    text_free(&name);
}

static void add_typeset_value(text *tex, const sheet_line *input,
                              const node *symbol)
{
    text value = {0};
    line_add_value_and_unit(&value, input, symbol);
    plain_to_latex(tex, value.bytes);
    text_free(&value);
}

static void add_formula(text *tex, const sheet_line *line)
{
    text numbers = {0};
    text_add(tex, "\\is{");
    line_add_formula_with(tex, line, NOTATION_LATEX, add_symbol);
    text_add(tex, "}");
    if (line_is_custom(line))
        line_add_formula_with(&numbers, line, NOTATION_LATEX,
                              add_typeset_value);
    else
        line_add_numbers(&numbers, line->row->sheet, line, NOTATION_LATEX);
    if (numbers.length && line->row->tree->count > 1)
        text_addf(tex, "\\is{%s}", numbers.bytes);
    text_free(&numbers);
}

static void add_result(const writer *w, const sheet_line *line)
{
    sheet *s = line->row->sheet;
    composed_unit u = w->question->task.unit;
    if (line != w->question->task.line)
        u = line_unit(line);
    text_add(w->tex, "\\is{}");
    plain_to_latex(
        w->tex,
        line_is_custom(line) || line->row->entry.role != LINE_FORMULA
            ? show_composed(sheet_value(s, line), line->dimension, &u).text
            : line_result(s, line).text);
}

static void add_state(const writer *w, const sheet *s)
{
    const lab_states *c = &w->assignment->states;
    for (size_t k = 0; k < w->assignment->lab->state_count; k++) {
        if (!c->states[k] || c->states[k]->walk.sheet != s ||
            c->states[k] == w->question->state)
            continue;
        text_add(w->tex, "\\emph{");
        latex_add(w->tex, w->assignment->lab->states[k].name);
        text_add(w->tex, ":} ");
    }
}

static void add_line(const writer *w, const sheet_line *line)
{
    const sheet_row *row = line->row;
    text caption = {0};
    text_add(w->tex, "\\working{");
    add_state(w, row->sheet);
    if (row->is_polynomial) {
        text_add(w->tex, "$");
        line_add_numbers(w->tex, row->sheet, line, NOTATION_LATEX);
        text_add(w->tex, " = 0$");
    } else {
        line_add_caption(&caption, row->sheet, line, NOTATION_UNICODE);
        plain_to_latex_symbols(w->tex, text_string(&caption));
        if (row->entry.role == LINE_FORMULA)
            add_formula(w->tex, line);
        add_result(w, line);
    }
    if (row->entry.role == LINE_SOLVED)
        text_add(w->tex, ", solved for");
    text_addf(w->tex, "}{%s}\n", row->entry.label ? row->equation->number : "");
    text_free(&caption);
}

static void work_up_to(const writer *w, const sheet_line *line);

/* A solver's inputs that depend on its unknown were worked at some other state
 * than this sheet's, so they are no part of the working. */
static void work_inputs(const writer *w, const sheet_line *line)
{
    const formula *f = line->row->tree;
    const sheet *s = line->row->sheet;
    bool is_solved = line->row->entry.role == LINE_SOLVED;
    for (const node *n = f->node + is_solved; n < f->node + f->count; n++) {
        if (n->kind != NODE_SYMBOL || n->slot < 0 || n->is_reworked)
            continue;
        const sheet_line *input = sheet_line_of(s, n, line->at);
        if (!is_solved || input->row->is_polynomial ||
            (!input->row->uses_P && s->problem->system.n == 1 &&
             !input->row->entry.overall))
            work_up_to(w, input);
    }
}

/* Some solvers only pick one of their inputs. */
static const sheet_line *input_picked(const sheet_line *line)
{
    const formula *f = line->row->tree;
    sheet *s = line->row->sheet;
    for (int k = 1; line->row->entry.role == LINE_SOLVED && k < f->count; k++) {
        const sheet_line *input = sheet_line_of(s, &f->node[k], line->at);
        if (input != line && !f->node[k].is_reworked && !input->given &&
            sheet_value(s, input) == sheet_value(s, line))
            return input;
    }
    return NULL;
}

static bool is_stand_in(const sheet_line *line)
{
    return line->row->entry.role == LINE_FORMULA &&
           line->row->tree->count == 1 && !*line->name;
}

static void work_up_to(const writer *w, const sheet_line *line)
{
    const lab_states *c = &w->assignment->states;
    solution *done = w->so_far;
    bool is_asked = line == w->question->task.line;
    if (!is_asked && (is_listed(done->lines, done->count, line) ||
                      lab_template_has_told(c, w->question->told_count, line)))
        return;
    MEMORY_GROW(done->lines, done->count);
    done->lines[done->count++] = line;
    for (size_t k = 0; line_is_custom(line) && k < c->handover_count; k++)
        if (c->handovers[k].to.line == line)
            work_up_to(w, c->handovers[k].from.line);
    if (line->given)
        return;
    if (input_picked(line)) {
        work_up_to(w, input_picked(line));
        return;
    }
    work_inputs(w, line);
    if (line->row->is_polynomial ||
        (!is_stand_in(line) && !isnan(sheet_value(line->row->sheet, line))))
        add_line(w, line);
}

void solution_add(text *tex, const assignment *p, const assignment_question *q,
                  solution *so_far)
{
    const sheet_line *line = q->task.line;
    if (!line || q->question->answer)
        return;
    assignment_use_units(p, q);
    work_up_to(&(writer){tex, p, q, so_far}, line);
    if (line->row->entry.role != LINE_SOLVED || input_picked(line))
        return;
    text_add(tex, "\\par ");
    for (size_t k = 0; k < q->question->hint_count; k++) {
        plain_to_latex(tex, q->hint[k]);
        text_add(tex, " ");
    }
    hints all = question_hints(q);
    text_addf(tex, "See %s in the book.\n", hints_section(&all)->number);
}

#include "sheet/print.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formula/latex.h"
#include "formula/print.h"
#include "sheet/custom_lines.h"
#include "sheet/line_unit.h"
#include "sheet/polynomial.h"
#include "sheet/working_units.h"
#include "support/memory.h"

/* Relative: the book's exact expression against the model's value. */
#define SAME_CONSTANT 1e-9
#define ROUNDING_ERROR 1e-12

static bool is_pure(const sheet *s)
{
    return s->problem->system.n == 1;
}

void row_add_symbol(text *out, const sheet *s, const sheet_row *row, notation n)
{
    const book_entry *e = &row->entry;
    int power = polynomial_power_of(row);
    if (power >= 0 && n != NOTATION_LATEX) {
        text_add(out, power ? "the coefficient of " : "the constant term");
        render_symbols(out, (const char *[]){"", "Z", "Z^2", "Z^3"}[power], n,
                       true);
        return;
    }
    render_subject(out,
                   e->called                         ? e->called
                   : e->label && !row->is_polynomial ? row->equation->latex
                                                     : e->symbol,
                   n, is_pure(s));
}

void line_add_caption(text *out, const sheet *s, const sheet_line *line,
                      notation n)
{
    const sheet_row *row = line->row;
    const eos_component *c = s->problem->system.component;
    const char *before = " (";
    row_add_symbol(out, s, row, n);
    if (row->phases == PHASE_COUNT && line->at.phase != FEED) {
        text_add(out, line->at.phase == LIQUID ? " (liquid" : " (vapour");
        before = ", ";
    }
    for (int k = 0; k < row->subscripts && !is_pure(s); k++, before = ", ")
        text_addf(out, "%s%s", before,
                  c[k ? line->at.j : line->at.i].fluid.name);
    text_add(out, *before == ',' ? ")" : "");
}

static void add_as_called(text *latex, const node *symbol, void *context)
{
    const sheet_row *const *rows = context;
    const sheet_row *row = symbol->slot >= 0 ? rows[symbol->slot] : NULL;
    const char *called = row ? row->entry.called : NULL;
    if (row && !called &&
        (strcmp(symbol->text, "P_o") == 0 ||
         line_is_custom(row_first_line(row))))
        called = row->entry.symbol;
    if (!called) {
        text_add(latex, symbol->text);
        return;
    }
    bool is_sum = strstr(called, " - ") && *called != '(';
    text_addf(latex, is_sum ? "[%s]" : "%s", called);
    if (symbol->phase == 'L' || symbol->phase == 'V')
        text_addf(latex, "^%c", symbol->phase);
}

void sheet_add_formula(text *out, const sheet *s, const formula *f, int top,
                       notation n)
{
    formula_print(out, f, top,
                  &(printing){.notation = n,
                              .pure = is_pure(s),
                              .context = (void *)s->rows,
                              .symbol = add_as_called});
}

typedef struct wording {
    const sheet_line *line;
    symbol_writer *write;
} wording;

static void add_in_words(text *latex, const node *symbol, void *context)
{
    const wording *w = context;
    if (symbol->slot < 0) {
        text_add(latex, symbol->text);
        return;
    }
    text_add(latex, "\\textnormal{");
    w->write(latex, sheet_line_of(w->line->row->sheet, symbol, w->line->at),
             symbol);
    text_add(latex, "}");
}

void line_add_formula_with(text *out, const sheet_line *line, notation n,
                           symbol_writer *write)
{
    const formula *f = line->row->tree;
    formula_print(out, f, f->root,
                  &(printing){.notation = n,
                              .context = &(wording){line, write},
                              .symbol = add_in_words});
}

void line_add_value_and_unit(text *out, const sheet_line *input,
                             const node *symbol)
{
    const composed_unit *own = custom_line_unit(input);
    dimension d = input->dimension;
    double si = sheet_value(input->row->sheet, input);
    unit usual = shown_unit(d, 0);
    (void)symbol;
    text_addf(
        out, "(%s)",
        own && own->offset == 0
            ? show_composed(si, d, own).text
            : show_in(si, usual.offset == 0 ? usual : unit_coherent(d)).text);
}

/* An equation may end with ", Ω = ...", which is SRK's and not every model's.
 */
static bool remark_holds(sheet *s, const char *remark)
{
    formula *f = memory_resize(NULL, 1, sizeof *f);
    latex_skip_layout(&remark);
    const sheet_row *row = sheet_row_of(s, remark);
    bool holds =
        row && formula_read_latex(f, remark) &&
        fabs(formula_value(f, NULL) / sheet_value(s, row_first_line(row)) - 1) <
            SAME_CONSTANT;
    free(f);
    return holds;
}

void row_add_equation(text *out, sheet *s, const sheet_row *row, notation n)
{
    if (!row->entry.label) {
        row_add_symbol(out, s, row, n);
        text_add(out, " = ");
        sheet_add_formula(out, s, row->tree, row->tree->root, n);
        return;
    }
    char *latex = memory_copy_string(row->equation->latex),
         *remark = strstr(latex, ", \\qquad");
    if (remark && strstr(remark, "\\approx") && !remark_holds(s, remark + 1))
        *remark = '\0';
    render_symbols(out, latex, n, is_pure(s));
    free(latex);
}

static bool add_polynomial(text *out, polynomial p, notation n)
{
    text latex = {0};
    for (int k = p.degree; k >= 0; k--) {
        shown size = show_quantity(fabs(p.c[k]), PURE_NUMBER);
        bool is_one = k > 0 && fabs(fabs(p.c[k]) - 1) < ROUNDING_ERROR;
        text_add(&latex, p.c[k] < 0 ? " - " : k < p.degree ? " + " : "");
        if (!is_one && n == NOTATION_LATEX)
            render_latex_number(&latex, size.text);
        else if (!is_one)
            text_addf(&latex, "\\text{%s}", size.text);
        if (k > 0)
            text_addf(&latex, k > 1 ? "Z^%d" : "Z", k);
    }
    if (n == NOTATION_LATEX)
        text_add(out, text_string(&latex));
    else
        render_symbols(out, text_string(&latex), n, true);
    text_free(&latex);
    return p.degree > 0;
}

bool line_add_numbers(text *out, sheet *s, const sheet_line *line, notation n)
{
    const formula *f = line->row->tree;
    if (line->row->is_polynomial)
        return add_polynomial(out, polynomial_of_line(s, line), n);
    bool can = line->row->entry.role == LINE_FORMULA;
    for (int k = 0; k < f->count; k++)
        can = can && f->node[k].kind != NODE_SUM;
    if (!can)
        return false;
    line_working w = line_working_of(s, line);
    formula_print(out, f, f->root,
                  &(printing){.notation = n,
                              .number = line_working_number,
                              .context = &w});
    return true;
}

#include "sheet/print.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formula/latex.h"
#include "formula/print.h"
#include "sheet/line_units.h"
#include "sheet/polynomial.h"
#include "support/memory.h"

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

static void call_by_name(node *symbol, const sheet_row *row)
{
    const char *called = row->entry.called;
    if (!called && strcmp(symbol->text, "P_o") == 0)
        called = row->entry.symbol;
    if (!called)
        return;
    bool is_sum = strstr(called, " - ") && *called != '(';
    snprintf(symbol->text, sizeof symbol->text, is_sum ? "[%s]%s" : "%s%s",
             called,
             symbol->phase == 'L'   ? "^L"
             : symbol->phase == 'V' ? "^V"
                                    : "");
}

void sheet_add_formula(text *out, const sheet *s, const formula *f, int top,
                       notation n)
{
    formula *shown_tree = memory_resize(NULL, 1, sizeof *shown_tree);
    formula_copy(shown_tree, f);
    for (node *at = shown_tree->node; at < shown_tree->node + f->count; at++)
        if (at->kind == NODE_SYMBOL && at->slot >= 0)
            call_by_name(at, s->rows[at->slot]);
    formula_print(out, shown_tree, top,
                  &(printing){.notation = n, .pure = is_pure(s)});
    free(shown_tree);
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
            1e-9;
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
        bool is_one = k > 0 && fabs(fabs(p.c[k]) - 1) < 1e-12;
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
                  &(printing){n, false, line_working_number, &w});
    return true;
}

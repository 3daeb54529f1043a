#include "weave/values/writer.h"

#include <stdlib.h>
#include <string.h>

#include "support/latex.h"
#include "support/memory.h"
#include "support/number.h"

void writer_require(writer *w, bool ok)
{
    if (!ok) {
        fprintf(stderr, "book-values: %s\n", w->why.message);
        exit((int)w->why.kind);
    }
}

void writer_require_ok(writer *w, eos_status status)
{
    writer_require(w, failure_unless_ok(&w->why, status));
}

void writer_require_true(writer *w, bool holds, const char *what_the_text_says)
{
    writer_require(w, holds ||
                          failure_set(&w->why, FAILURE_NO_ANSWER,
                                      "the book says that %s, but it is not so",
                                      what_the_text_says));
}

static problem *problem_of(writer *w, const catalogue *fluids,
                           problem_inputs typed)
{
    problem *p = memory_zeroed(1, sizeof *p);
    writer_require(w, problem_parse(&typed, fluids, p, NULL, &w->why));
    problem_choose_state(p);
    return p;
}

problem *writer_problem(writer *w, problem_inputs typed)
{
    return problem_of(w, &w->fluids, typed);
}

problem *writer_example(writer *w, problem_inputs typed)
{
    catalogue built_in;
    catalogue_init(&built_in);
    problem *p = problem_of(w, &built_in, typed);
    catalogue_free(&built_in);
    return p;
}

void put_words(writer *w, const char *name, const char *utf8)
{
    text_addf(&w->tex, "\\computed{val}{%s}{", name);
    latex_add(&w->tex, utf8);
    text_add(&w->tex, "}\n");
}

static void add_number(text *out, const char *digits, dimension d)
{
    text_add(out, "\\ensuremath{");
    render_latex_number(out, digits);
    if (*unit_usual(d)->name) {
        text_add(out, "\\ \\text{");
        latex_add(out, unit_usual(d)->name);
        text_add(out, "}");
    }
    text_add(out, "}");
}

static void put_number(writer *w, const char *kind, const char *name,
                       const char *digits, dimension d)
{
    text_addf(&w->tex, "\\computed{%s}{%s}{", kind, name);
    add_number(&w->tex, digits, d);
    text_add(&w->tex, "}\n");
}

void put_quantity(writer *w, const char *kind, const char *name, double si,
                  dimension d)
{
    put_number(w, kind, name, show_number(si, d).text, d);
}

void put_fact(writer *w, const char *name, bool holds)
{
    text_addf(&w->tex, "\\computed{fact}{%s}{%d}\n", name, holds);
}

void put_value(writer *w, const char *name, double si, dimension d)
{
    put_number(w, "val", name, show_number(si, d).text, PURE_NUMBER);
    put_quantity(w, "qty", name, si, d);
}

void put_figures(writer *w, const char *name, double value, int figures)
{
    put_number(w, "val", name, number_rounded(value, figures).digits,
               PURE_NUMBER);
}

/* The equation's left side, without the subscript i. */
static void add_subject(text *out, const char *latex)
{
    for (const char *s = latex; *s != '='; s++) {
        if (strncmp(s, "_i", 2) == 0)
            s++;
        else if (strncmp(s, "i}", 2) != 0)
            text_add_bytes(out, s, 1);
    }
}

static void put_line(writer *w, const char *prefix, const char *name, sheet *s,
                     const sheet_line *line)
{
    char *full = text_format("%s%s", prefix, name);
    text numbers = {0};
    put_value(w, full, sheet_value(s, line), line->dimension);
    if (line->row->entry.label &&
        line_add_numbers(&numbers, s, line, NOTATION_LATEX)) {
        text_addf(&w->tex, "\\computed{worked}{%s}{\\working{", full);
        add_subject(&w->tex, line->row->equation->latex);
        text_addf(&w->tex, "}{%s}{\\qty{%s}}}\n", numbers.bytes, full);
    }
    text_free(&numbers);
    free(full);
}

void put_walk(writer *w, const char *prefix, const problem *p)
{
    sheet *s = sheet_open(p);
    for (const sheet_line *line = s->lines; line < s->lines + s->count;
         line++) {
        const char *stem = line->row->entry.name;
        if (!*line->name || isnan(sheet_value(s, line)))
            continue;
        put_line(w, prefix, line->name, s, line);
        if (strcmp(stem, line->name) != 0 && sheet_find(s, stem) == line)
            put_line(w, prefix, stem, s, line); /* Z is the stable phase's */
    }
    text_addf(&w->tex, "\\computed{val}{%scubic}{", prefix);
    line_add_numbers(&w->tex, s, &s->lines[sheet_row_of(s, "f_Z")->first],
                     NOTATION_LATEX);
    text_add(&w->tex, "}\n");
    sheet_close(s);
}

void put_table_start(writer *w, const char *name, const char *columns,
                     const char *headings)
{
    text_addf(&w->tex,
              "\\computed{table}{%s}{\\begin{tabular}{@{}%s@{}}\\toprule\n%s",
              name, columns, headings);
    w->rows = 0;
}

void put_label(writer *w, const char *utf8)
{
    text_add(&w->tex, w->rows++ ? "\\\\\n" : "\\\\\\midrule\n");
    latex_add(&w->tex, utf8);
}

void put_cell(writer *w, double value, int figures)
{
    text_add(&w->tex, isnan(value) ? " & --" : " & ");
    if (!isnan(value))
        add_number(&w->tex, number_rounded(value, figures).digits, PURE_NUMBER);
}

void put_table_end(writer *w)
{
    text_add(&w->tex, "\\\\\\bottomrule\\end{tabular}}\n");
}

/* For libFuzzer: feeds the input to the parser that $PARSER names. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "tutor/arithmetic.h"
#include "fluids/user_table.h"
#include "work/filetype.h"
#include "fluids/measurements.h"
#include "problem/parse.h"
#include "work/mark.h"
#include "grade/lms_filenames.h"
#include "lab/variant.h"
#include "tablecheck/results.h"
#include "support/cells.h"
#include "support/display.h"
#include "support/latex.h"

static catalogue fluids;
static problem subject;
static failure why;

static void read_quantities(const char *string)
{
    double si;
    for (int d = PURE_NUMBER; d < DIMENSION_COUNT; d++)
        if (quantity_read("", string, (dimension)d, &si, &why) && isnan(si))
            abort();
}

static int one_letter(const char *name, const void *unused)
{
    (void)unused;
    return name[1] ? -1 : 0;
}

static void check_spans(const formula *f, const char *source)
{
    for (const node *n = f->node; n < f->node + f->count; n++)
        if (n->start < 0 || n->start > n->end || n->end > (int)strlen(source))
            abort();
}

static void read_arithmetic(const char *string)
{
    static working how;
    quantity q;
    if (arithmetic_read_working(string, MOLAR_VOLUME, 0.044, &q, &how, &why)) {
        if (!isfinite(q.si))
            abort();
        check_spans(&how.tree, how.source);
    }
    if (expression_read(&how.tree, string, &(vocabulary){one_letter, NULL},
                        NULL, &why))
        expression_value(&how.tree, string, &(double){2}, &q.si, &why);
}

/* The first line is --mix, and the rest --kij. */
static void read_mixture(char *string)
{
    char *rest = strchr(string, '\n');
    if (rest)
        *rest++ = '\0';
    problem_parse(&(problem_inputs){.mix = string, .kij = rest}, &fluids,
                  &subject, NULL, &why);
    problem_parse(
        &(problem_inputs){
            .eos = "rk", .mix = string, .a = rest, .b = rest, .V = rest},
        &fluids, &subject, NULL, &why);
}

static void read_lab(lines *in)
{
    lab *l = lab_read(in, "/nowhere", &why);
    if (l && !l->fluids) {
        assignment *p = assignment_open(
            l, &(student_identity){"s1", l->variant_count % 2 ? NULL : "c1"},
            NOTATION_UNICODE, &why);
        if (p)
            free(mark_assignment(p, &(work){0}, TRACE_IT));
        assignment_free(p);
    }
    lab_free(l);
}

/* Without the search for bugs, which would leave time for very few runs. */
static void read_results(char *string, size_t size)
{
    static results table;
    lines in;
    problem_parse(&(problem_inputs){0}, &fluids, &subject, NULL, &why);
    lines_from_file(&in, fmemopen(string, size, "rb"), "input");
    bool ok = results_read(&table, &subject, &in, &why);
    for (layout l = 0; ok && l < LAYOUT_COUNT; l++)
        if (results_may_be(&table, l))
            results_mark(&table, l);
    results_free(&table);
}

static void read_work(const work *w)
{
    static const char source[] = "eoslab-lab = 1\ntitle = T\naims = "
                                 "A\n[variant]\nfluid = propane\nT = 300\n"
                                 "[question guess]\nask = Q\nchoice = a "
                                 "alone\nchoice = no\ncorrect = a\n"
                                 "[question Tr]\nask = Q\nquantity = "
                                 "Tr\n[question b]\nask = Q\nquantity = b\n";
    static assignment *p;
    text unread = {0};
    lines in;
    if (!p) {
        lines_from_file(&in, fmemopen((char *)source, strlen(source), "rb"),
                        "lab");
        const lab *l = lab_read(&in, "/nowhere/01-parameters", &why);
        p = l ? assignment_open(l, &(student_identity){0}, NOTATION_ASCII, &why)
              : NULL;
    }
    if (!p)
        abort();
    free(mark_assignment(p, w, JUST_MARK));
    work_add_unread(w, p, &unread);
    text_free(&unread);
}

static void write_text(const char *string)
{
    text out = {0};
    cells row = {0};
    sender from = sender_of(string);
    sender_look_up(&from, string);
    rtf_to_text(string, &out);
    latex_add(&out, string);
    display_add(&out, string, true);
    display_wrap(&out, string, " ", 9);
    cells_text(&row, string, string);
    cells_end(&row, true, &out);
    text_free(&out);
}

static void read_file(const char *parser, lines *in)
{
    measurements m = {0};
    work w = {0};
    if (strcmp(parser, "fluids") == 0) {
        fluid_table_read(&fluids, in, &why);
    } else if (strcmp(parser, "data") == 0) {
        problem_parse(&(problem_inputs){.mix = "CO2,decane"}, &fluids, &subject,
                      NULL, &why);
        measurements_read(in, &subject.system, 0, 0, &m, &why);
    } else if (strcmp(parser, "lab") == 0) {
        read_lab(in);
    } else if (work_read(&w, in, &why)) {
        read_work(&w);
    }
    keyfile_free(&w);
    free(m.data);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const char *parser = getenv("PARSER");
    text input = {0};
    lines in;
    if (!parser || size == 0)
        return 0;
    text_add_bytes(&input, bytes, size);
    if (strcmp(parser, "arithmetic") == 0) { /* spared the table of fluids */
        read_arithmetic(input.bytes);
        text_free(&input);
        return 0;
    }
    catalogue_init(&fluids);
    if (strcmp(parser, "quantity") == 0) {
        read_quantities(input.bytes);
    } else if (strcmp(parser, "mixture") == 0) {
        read_mixture(input.bytes);
    } else if (strcmp(parser, "results") == 0) {
        read_results(input.bytes, size);
    } else if (strcmp(parser, "text") == 0) {
        write_text(input.bytes);
    } else {
        lines_from_file(&in, fmemopen(input.bytes, size, "rb"), "input");
        read_file(parser, &in);
    }
    catalogue_free(&fluids);
    text_free(&input);
    return 0;
}

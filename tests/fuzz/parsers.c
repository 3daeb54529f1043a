/* For libFuzzer: feeds the input to the parser that $PARSER names. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fluids/measurements.h"
#include "fluids/user_table.h"
#include "grade/lms_filenames.h"
#include "lab/variant.h"
#include "problem/parse.h"
#include "support/cells.h"
#include "support/display.h"
#include "support/latex.h"
#include "support/memory.h"
#include "table/printed.h"
#include "tablecheck/results.h"
#include "tutor/arithmetic.h"
#include "work/rtf.h"
#include "work/mark.h"
#include "working/working.h"

static catalogue fluids;
static problem subject;
static failure why;

/* Made once, by LLVMFuzzerInitialize. */
static problem binary, toluene;

static lines lines_of(const text *input)
{
    lines in;
    lines_from_file(&in, fmemopen(input->bytes, input->length, "rb"), "input");
    return in;
}

static void read_quantities(text *input)
{
    const char *string = input->bytes;
    double si;
    for (int d = PURE_NUMBER; d < DIMENSION_COUNT; d++)
        if (quantity_read("", string, (dimension)d, &si, &why) && isnan(si))
            abort();
}

static int one_letter(const char *name, void *unused)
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

static void read_arithmetic(text *input)
{
    const char *string = input->bytes;
    static arithmetic how;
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
static void read_mixture(text *input)
{
    char *string = input->bytes;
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

static void read_lab(text *input)
{
    lines in = lines_of(input);
    lab *l = lab_read(&in, "/nowhere", &why);
    if (l && !l->fluids) {
        assignment *p = assignment_open(
            l, &(student_identity){"s1", l->variant_count % 2 ? NULL : "c1"},
            NOTATION_UNICODE, &why);
        if (p)
            marks_free(mark_assignment(p, &(work){0}, TRACE_IT));
        assignment_free(p);
    }
    lab_free(l);
}

static void read_fluids(text *input)
{
    catalogue own;
    lines in = lines_of(input);
    catalogue_init(&own);
    user_table_read(&own, &in, &why);
    catalogue_free(&own);
}

static void read_data(text *input)
{
    measurements m = {0};
    lines in = lines_of(input);
    measurements_read(&in, &binary.system, 0, 0, &m, &why);
    free(m.data);
}

/* Whether any number was read, under a few of the headings. */
static bool read_table(const text *input)
{
    static const column columns[] = {
        {"T|temperature", TEMPERATURE, false, false},
        {"P|pressure", PRESSURE, false, false},
        {"V|VL|V_liquid", MOLAR_VOLUME, false, false},
        {"Z", PURE_NUMBER, false, false}};
    lines in = lines_of(input);
    table *t = table_with_working(&in, columns, COUNT_OF(columns), &why);
    bool any = false;
    table_result got = TABLE_BAD_ROW;
    while (t && got != TABLE_END && got != TABLE_BROKEN) {
        got = table_next(t, &why);
        for (int c = 0; got == TABLE_ROW && c < (int)COUNT_OF(columns); c++)
            any |= table_has(t, c) && table_number(t, c, &(double){0}, &why);
    }
    table_close(t);
    return any;
}

/* Without the search for bugs, which would leave time for very few runs. */
static void mark_results(const text *input)
{
    static results table;
    lines in = lines_of(input);
    bool ok = results_read(&table, &toluene, NULL, &in, &why);
    for (results_layout l = 0; ok && l < LAYOUT_COUNT; l++)
        if (results_may_be(&table, l))
            results_mark(&table, l);
    results_free(&table);
}

/* results_read opens a sheet, and looks for thousands of spellings in every
 * cell, so it gets only some of the tables. The first few are the seeds, or a
 * crash that is being repeated. */
static void read_results(text *input)
{
    enum { FIRST_FEW = 8, ONE_IN = 32 };
    static unsigned long count;
    printed frame;
    lines in = lines_of(input);
    bool is_table = printed_read(&frame, &in, &why) && read_table(&frame.plain);
    text_free(&frame.plain);
    count++;
    if (count <= FIRST_FEW || (is_table && count % ONE_IN == 0))
        mark_results(input);
}

static void mark_work(const work *w)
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
    marks_free(mark_assignment(p, w, JUST_MARK));
    work_add_unread(w, p, &unread);
    text_free(&unread);
}

static void write_text(text *input)
{
    const char *string = input->bytes;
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

static void read_work(text *input)
{
    work w = {0};
    lines in = lines_of(input);
    if (work_read(&w, &in, &why))
        mark_work(&w);
    keyfile_free(&w);
}

static void mark_page(text *input)
{
    page_marks marks;
    working_mark(&(page_task){input->bytes, &toluene, NULL, true}, &marks,
                 &why);
    for (size_t k = 0; k < marks.fault_count; k++)
        if (marks.faults[k].line < 1 || marks.faults[k].line > marks.line_count)
            abort();
    page_marks_free(&marks);
}

/* The search for a table's header tries each line with each delimiter, so the
 * time goes with the length. This is room for a header and a few rows. */
enum { LONGEST_TABLE = 300 };

static const struct parser {
    const char *name;
    void (*read)(text *input);
    size_t longest;
} parsers[] = {{"arithmetic", read_arithmetic, SIZE_MAX},
               {"quantity", read_quantities, SIZE_MAX},
               {"mixture", read_mixture, SIZE_MAX},
               {"fluids", read_fluids, LONGEST_TABLE},
               {"data", read_data, LONGEST_TABLE},
               {"results", read_results, LONGEST_TABLE},
               {"lab", read_lab, SIZE_MAX},
               {"work", read_work, SIZE_MAX},
               {"working", mark_page, SIZE_MAX},
               {"text", write_text, SIZE_MAX}};
static const struct parser *chosen;

/* ASan holds freed memory back, and fresh pages cost more than the parsing.
 * This much is still many runs' worth. */
const char *__asan_default_options(void)
{
    return "quarantine_size_mb=8";
}

int LLVMFuzzerInitialize(const int *argc, char ***argv)
{
    const char *name = getenv("PARSER");
    (void)argc;
    (void)argv;
    for (size_t k = 0; name && k < COUNT_OF(parsers); k++)
        if (strcmp(parsers[k].name, name) == 0)
            chosen = &parsers[k];
    if (!chosen) {
        fputs("Set PARSER to one of the names in parsers.c.\n", stderr);
        exit(2);
    }
    catalogue_init(&fluids);
    if (!problem_parse(&(problem_inputs){.mix = "CO2,decane"}, &fluids, &binary,
                       NULL, &why) ||
        !problem_parse(&(problem_inputs){0}, &fluids, &toluene, NULL, &why))
        abort();
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    text input = {0};
    if (size == 0 || size > chosen->longest)
        return 0;
    text_add_bytes(&input, bytes, size);
    chosen->read(&input);
    text_free(&input);
    return 0;
}

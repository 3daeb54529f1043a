#include "cli/calculation.h"

#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "problem/bare_values.h"
#include "problem/warnings.h"
#include "support/memory.h"
#include "table/table.h"

enum { MOST_ROW_NOTES = 10, ROWS_PER_LOOK_AT_CLOCK = 16 };

typedef struct batch {
    const calculation *calculation;
    request *request;
    table *table; /* NULL for a single calculation */
    column columns[MOST_WAYS *
                   DATUM_COUNT]; /* one for each way to give each datum */
    datum datum_of[MOST_WAYS * DATUM_COUNT];
    bool was_read[MOST_WAYS * DATUM_COUNT]; /* in this row */
    int column_count;
    givens options; /* what every row shares */
    calculated answer;
    long rows, failures, noted;
    bool has_passed_over_P;
    failure_kind worst;
    time_t last_progress;
} batch;

static void print_csv(const batch *b, const char *error)
{
    static calculated nothing;
    nothing.all = b->answer.all;
    nothing.wide = b->answer.wide;
    for (size_t i = 0; i < (error ? 1 : b->answer.rows); i++) {
        cells row = {.blank = error != NULL};
        b->calculation->csv(&b->request->problem, error ? &nothing : &b->answer,
                            i, &row);
        row.blank = false;
        if (b->table) {
            cells_number(&row, "line", (double)table_line(b->table));
            cells_text(&row, "error", error);
        }
        print_row(&row, b->rows == 0 && i == 0);
    }
}

static json_t *json_answer(const batch *b)
{
    char *notes = text_format("%s%s", text_string(&b->request->notes),
                              text_string(&b->answer.notes));
    json_t *object = json_problem(&b->request->problem, notes);
    b->calculation->json(&b->request->problem, &b->answer, object);
    free(notes);
    return object;
}

/* `error` is NULL if there is an answer. */
static void print_result(const batch *b, const char *error)
{
    const request *r = b->request;
    if (r->format == FORMAT_CSV) {
        print_csv(b, error);
    } else if (r->format == FORMAT_JSON) {
        if (b->table)
            fputs(b->rows ? ",\n" : "\n", stdout);
        print_json(error ? json_pack("{s:o, s:I}", "error", json_text(error),
                                     "line", (json_int_t)table_line(b->table))
                         : json_answer(b),
                   b->table ? "" : "\n");
    } else if (!error) {
        print_text("%s", b->rows ? "\n" : "");
        print_summary(&r->problem);
        b->calculation->print(&r->problem, &b->answer);
    }
}

static bool run_once(batch *b, failure *why)
{
    problem *p = &b->request->problem;
    const bool *has = p->given.has;
    if (b->calculation->last == DATUM_P && has[DATUM_T] == has[DATUM_P])
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "give either T or P%s, as in -T 500; the other is the answer",
            has[DATUM_T] ? ", not both" : "");
    return b->calculation->run(p, &b->answer, why);
}

/* Beside T and P, a V or an H is someone's result, and no part of the question.
 */
static bool is_result(const givens *so_far, datum d)
{
    const bool *has = so_far->has;
    return has[DATUM_T] && has[DATUM_P] &&
           (d <= DATUM_RHO ||
            (d <= DATUM_VOLUME && (has[DATUM_MASS] || has[DATUM_MOLES])));
}

static bool read_row(batch *b, givens *row, failure *why)
{
    for (int k = 0; k < b->column_count; k++) {
        const char *cell = table_text(b->table, k);
        datum d = b->datum_of[k];
        if (!*cell || is_result(row, d))
            continue;
        if (b->calculation->last == DATUM_P && d == DATUM_P &&
            row->has[DATUM_T] && !b->options.has[DATUM_T]) {
            if (!b->has_passed_over_P)
                print_notes("where a row has both T and P, T is used, and P is "
                            "worked out afresh\n");
            b->has_passed_over_P = true;
            continue;
        }
        if (row->has[d])
            return failure_set(why, FAILURE_BAD_INPUT,
                               "two columns give %s; remove or rename one",
                               datum_specs[d].symbol);
        b->was_read[k] = true;
        if (!givens_read(row, d, cell, table_unit(b->table, k),
                         table_mark(b->table), why))
            return false;
    }
    return true;
}

static void note_bare_cells(batch *b)
{
    for (int k = 0; k < b->column_count; k++) {
        const input_spec *spec = &datum_specs[b->datum_of[k]];
        if (b->was_read[k] && !table_unit(b->table, k))
            bare_value_note(&b->request->problem, spec->id, spec->symbol,
                            table_text(b->table, k), &b->answer.notes);
        b->was_read[k] = false;
    }
}

static bool run_row(batch *b, failure *why)
{
    problem *p = &b->request->problem;
    givens row = b->options;
    bool ok = read_row(b, &row, why);
    problem_restate(p, &row);
    note_bare_cells(b);
    if (!ok || !run_once(b, why))
        return table_blame(b->table, why);
    if (row.has[DATUM_T] && !b->options.has[DATUM_T])
        warnings_on_temperature(p, p->T, false, &b->answer.notes);
    return true;
}

/* On a terminal it is rewritten in place; in a log it is a line now and then.
 */
static void show_progress(batch *b, bool finished)
{
    bool terminal = isatty(STDERR_FILENO) && !isatty(STDOUT_FILENO);
    if (finished && terminal)
        fputs("\r                                \r", stderr);
    if (finished || time(NULL) < b->last_progress + (terminal ? 2 : 5))
        return;
    fprintf(stderr, "eoslab: %ld rows done%c", b->rows, terminal ? '\r' : '\n');
    b->last_progress = time(NULL) - terminal;
}

static void report_row(batch *b, bool ok, const failure *why)
{
    if (!ok) {
        b->failures++;
        b->worst = why->kind > b->worst ? why->kind : b->worst;
        print_message("", why->message);
    }
    if (b->answer.notes.length) {
        b->noted++;
        if (b->noted <= MOST_ROW_NOTES)
            print_notes(b->answer.notes.bytes);
    }
    print_result(b, ok ? NULL : why->message);
    text_clear(&b->answer.notes);
    b->rows++;
    if (b->rows % ROWS_PER_LOOK_AT_CLOCK == 0)
        show_progress(b, false);
}

static bool goes_beyond_TP(const givens *s)
{
    for (datum d = DATUM_V; d <= DATUM_FLOW; d++)
        if (s->has[d])
            return true;
    return s->has[DATUM_V2];
}

static bool check_columns(batch *b, failure *why)
{
    givens all = b->options;
    const bool *has = all.has;
    int fixing = 0;
    for (int k = 0; k < b->column_count; k++) {
        datum d = b->datum_of[k];
        if (table_has(b->table, k) && b->options.has[d])
            return failure_set(
                why, FAILURE_BAD_INPUT,
                "%s is given both as an option and as a column; drop one",
                datum_specs[d].symbol);
        all.has[d] |= table_has(b->table, k);
    }
    for (datum d = 0; d <= DATUM_RHO; d++)
        fixing += has[d];
    fixing += has[DATUM_VOLUME] && (has[DATUM_MASS] || has[DATUM_MOLES]);
    b->answer.wide |= goes_beyond_TP(&all);
    if (b->calculation->last == DATUM_P || fixing >= 2)
        return true;
    const char *unread = table_unread(b->table);
    failure_set(why, FAILURE_BAD_INPUT,
                "%s is missing: give both T and P, or any two of T, P, V, rho, "
                "quality, H, S and U%s%.200s",
                has[DATUM_T] ? "P" : "T",
                *unread ? "; these headings were not understood: " : "",
                unread);
    return table_blame(b->table, why);
}

/* Any column but those of T and P may be someone's own. */
static bool open_table(batch *b, failure *why)
{
    size_t first_spare = input_way_count(&datum_specs[DATUM_T]) +
                         input_way_count(&datum_specs[DATUM_P]);
    for (datum d = 0; d <= b->calculation->last; d++) {
        const input_spec *s = &datum_specs[d];
        for (size_t k = 0; k < input_way_count(s); k++) {
            b->datum_of[b->column_count] = d;
            b->columns[b->column_count++] =
                (column){s->headings, s->way[k], false, false};
        }
    }
    b->table = table_with_spares(b->request->value[OPT_INPUT], b->columns,
                                 (size_t)b->column_count, first_spare, why);
    return b->table && check_columns(b, why);
}

static void print_table_notes(const batch *b)
{
    text notes = {0};
    table_take_notes(b->table, &notes);
    print_notes(text_string(&notes));
    text_free(&notes);
}

static bool run_table(batch *b, failure *why)
{
    const request *r = b->request;
    fputs(r->format == FORMAT_JSON ? "[" : "", stdout);
    print_table_notes(b);
    table_result result = TABLE_ROW;
    while (result != TABLE_BROKEN && !ferror(stdout)) {
        result = table_next(b->table, why);
        if (result == TABLE_END)
            break;
        bool ok = result == TABLE_ROW && run_row(b, why);
        report_row(b, ok, why);
    }
    fputs(r->format == FORMAT_JSON ? "\n]\n" : "", stdout);
    show_progress(b, true);
    print_table_notes(b);
    if (b->noted > MOST_ROW_NOTES)
        print_notes(
            "More rows have notes like these; --json gives them all.\n");
    if (b->rows == 0)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "%s has no rows under its header",
                           r->value[OPT_INPUT]);
    return !b->failures ||
           failure_set(why, b->worst, "%ld of %ld rows had no answer%s",
                       b->failures, b->rows,
                       result == TABLE_BROKEN
                           ? ", and the rest could not be read"
                           : "");
}

bool calculation_run(const calculation *c, request *r, failure *why)
{
    static batch only; /* large, and costs nothing until it is touched */
    batch *b = &only;
    bool ok;
    b->calculation = c;
    b->request = r;
    b->last_progress = time(NULL);
    b->options = r->problem.given;
    b->answer.all = r->value[OPT_ALL] != NULL;
    b->answer.wide = b->answer.all || goes_beyond_TP(&b->options);
    if (r->value[OPT_INPUT]) {
        ok = open_table(b, why) && run_table(b, why);
    } else {
        ok = run_once(b, why);
        if (ok)
            report_row(b, true, why);
    }
    table_close(b->table);
    text_free(&b->answer.notes);
    return ok;
}

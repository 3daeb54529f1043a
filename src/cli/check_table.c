/* eoslab check --input */
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/output.h"
#include "plot/gnuplot.h"
#include "support/memory.h"
#include "support/number.h"
#include "tablecheck/review.h"

static const char *const layouts[LAYOUT_COUNT] = {"states", "saturation",
                                                  "isotherms", "bubble points"};

static bool is_right(const review *v, closeness c)
{
    return c < v->faulted;
}

static char *error_in(const results_row *row, const char *path)
{
    if (row->error)
        return text_format("%s", row->error);
    return row->impossible
               ? text_format("%s:%ld: %s", path, row->line, row->impossible)
               : NULL;
}

static bool passes(const review *v)
{
    return v->verdict <= TABLE_IS_CLOSE && !v->unexplained;
}

/* null for what could not be marked. */
static json_t *json_correct(const review *v, closeness c, bool in_doubt)
{
    return in_doubt && is_right(v, c) ? json_null()
                                      : json_boolean(is_right(v, c));
}

static bool has_doubt(const results *t, const results_row *row)
{
    for (int c = 0; c < t->column_count; c++)
        if (row->entries[c].doubt != NO_DOUBT)
            return true;
    return !row->marked;
}

/* All that is said after the cause. */
static char *remarks_of(const review *v)
{
    text all = {0};
    text_add(&all, text_string(&v->remark));
    text_add_sentence(&all, "%s", text_string(&v->left_out));
    text_add_sentence(&all, "%s", text_string(&v->assumed));
    return text_take(&all);
}

static double pressure_of(const results *t, const results_row *row)
{
    return (t->P == NO_COLUMN ? t->given_P != 0 : !t->columns[t->P].line)
               ? row->P
               : NAN;
}

static json_t *json_row(const results *t, const review *v,
                        const results_row *row)
{
    json_t *values = json_object(),
           *object = json_pack(
               "{s:I, s:f, s:o, s:o}", "line", (json_int_t)row->line, "T",
               row->T, "P", json_number(pressure_of(t, row)), "correct",
               json_correct(v, row->closeness, has_doubt(t, row)));
    if (t->layout == AT_BUBBLE_POINT)
        json_object_set_new(object, t->columns[t->x].name,
                            json_number(row->entries[t->x].si));
    if (t->layout == ON_ISOTHERM)
        json_object_set_new(object, "V", json_number(row->entries[t->V].si));
    for (int c = 0; c < t->column_count; c++) {
        const results_entry *e = &row->entries[c];
        if (entry_is_marked(t, row, c))
            json_object_set_new(
                values, t->columns[c].name,
                json_pack("{s:o, s:o, s:o}", "value", json_number(e->si),
                          "expected", json_number(e->right), "correct",
                          json_correct(v, e->closeness, e->doubt != NO_DOUBT)));
    }
    json_object_set_new(object, "values", values);
    return object;
}

static void print_as_json(const results *t, const review *v, const char *path)
{
    static const char *const verdicts[] = {"right", "close", "unmarked",
                                           "wrong"};
    char *remarks = remarks_of(v);
    json_t *unmarked = json_array();
    for (size_t k = 0; k < v->unmarked_count; k++)
        json_array_append_new(unmarked, json_text(v->unmarked[k]));
    json_t *at = json_array(), *keys = json_array(), *rows = json_array(),
           *units = json_object();
    for (size_t k = 0; k < t->sheet->count; k++)
        if (v->at[k])
            json_array_append_new(at, json_string(t->sheet->lines[k].name));
    for (size_t k = 0; k < v->key_count; k++)
        json_array_append_new(keys, json_string(slip_key_word(v->keys[k])));
    for (int c = 0; c < t->column_count; c++)
        json_object_set_new(units, t->columns[c].name,
                            json_string(t->columns[c].unit->name));
    for (const results_row *row = t->rows; row < t->rows + t->count; row++) {
        char *error = error_in(row, path);
        json_array_append_new(rows, error ? json_pack("{s:I, s:o}", "line",
                                                      (json_int_t)row->line,
                                                      "error", json_text(error))
                                          : json_row(t, v, row));
        free(error);
    }
    print_json(
        json_pack("{s:b, s:s, s:o, s:o, s:o, s:o, s:o, s:o, s:s, s:o, s:o}",
                  "correct", passes(v), "verdict", verdicts[v->verdict],
                  "unmarked", unmarked, "mistake", json_text(v->mistake.bytes),
                  "causes", keys, "at", at, "ask",
                  json_text(v->ask ? v->ask->name : NULL), "remark",
                  json_text(*remarks ? remarks : NULL), "layout",
                  layouts[t->layout], "read_as", units, "rows", rows),
        "\n");
    free(remarks);
}

static const char *correct_in_csv(const review *v, const results_entry *e)
{
    if (!is_right(v, e->closeness))
        return "false";
    return e->doubt == NO_DOUBT ? "true" : "";
}

static void print_as_csv(const results *t, const review *v)
{
    size_t printed = 0;
    for (const results_row *row = t->rows; row < t->rows + t->count; row++) {
        for (int c = 0; c < t->column_count; c++) {
            cells out = {0};
            if (!entry_is_marked(t, row, c))
                continue;
            cells_number(&out, "line", (double)row->line);
            cells_number(&out, "T_K", row->T);
            cells_number(&out, "P_Pa", pressure_of(t, row));
            cells_text(&out, "quantity", t->columns[c].name);
            cells_number(&out, "value", row->entries[c].si);
            cells_text(&out, "correct", correct_in_csv(v, &row->entries[c]));
            cells_number(&out, "expected", row->entries[c].right);
            print_row(&out, printed++ == 0);
        }
    }
    print_notes(text_string(&v->mistake));
    print_notes(text_string(&v->left_out));
    print_notes(text_string(&v->assumed));
}

static void print_reading(const results *t)
{
    problem whole = t->problem;
    text line = {0};
    if (t->x != NO_COLUMN)
        memcpy(whole.z, t->given_z, sizeof t->given_z);
    whole.T = t->T == NO_COLUMN ? t->given_T : 0;
    whole.P = t->P == NO_COLUMN ? t->given_P : 0;
    print_summary(&whole);
    text_addf(&line, "%zu row%s of %s", t->count, t->count == 1 ? "" : "s",
              layouts[t->layout]);
    for (int c = 0, told = 0; c < t->column_count; c++)
        if (*t->columns[c].unit->name)
            text_addf(&line, "%s%s in %s", told++ ? ", " : ", with ",
                      t->columns[c].name, t->columns[c].unit->name);
    text_add(&line, ".");
    print_wrapped(line.bytes, "");
    print_text("\n");
    text_free(&line);
}

/* How many are wrong, and the first of them beside the right value. */
static void print_column(const results *t, const review *v, int c)
{
    const results_column *column = &t->columns[c];
    const results_row *first = NULL;
    size_t marked = 0, wrong = 0, coarse = 0, missing = 0;
    for (const results_row *row = t->rows; row < t->rows + t->count; row++) {
        bool is_wrong = entry_is_marked(t, row, c) &&
                        !is_right(v, row->entries[c].closeness);
        marked += entry_is_marked(t, row, c);
        coarse += row->entries[c].doubt == TOO_FEW_FIGURES;
        missing += row->entries[c].doubt == MISSING;
        first = is_wrong && !wrong++ ? row : first;
    }
    text line = {0};
    text_addf(&line, "%-14s ", column->name);
    if (!first) {
        text_addf(&line, "%zu right", marked - coarse);
        if (coarse)
            text_addf(&line, ", %zu with too few figures", coarse);
        if (missing)
            text_addf(&line, ", %zu missing", missing);
    } else {
        const results_entry *e = &first->entries[c];
        text_addf(&line, "%zu of %zu wrong; at ", wrong, marked);
        review_add_state(&line, t, first);
        text_addf(
            &line, ", %s %s%s",
            e->is_complex
                ? "a complex number"
                : number_rounded(unit_from_si(column->unit, e->si), 5).digits,
            isnan(e->right) ? "where there is none" : "for ",
            isnan(e->right)
                ? ""
                : number_rounded(unit_from_si(column->unit, e->right), 5)
                      .digits);
    }
    print_wrapped(line.bytes, "  ");
    text_free(&line);
}

/* Each line after an empty one. */
static void print_paragraphs(const char *all)
{
    char *copy = memory_copy_string(all), *rest = NULL;
    for (char *one = strtok_r(copy, "\n", &rest); one;
         one = strtok_r(NULL, "\n", &rest)) {
        print_text("\n");
        print_wrapped(one, "");
    }
    free(copy);
}

static void print_as_text(const results *t, const review *v)
{
    static const char *const verdicts[] = {
        "Right.", "Close.", "Not all of it could be marked.", "Not right."};
    print_reading(t);
    for (int c = 0; c < t->column_count; c++)
        if (t->columns[c].line)
            print_column(t, v, c);
    text verdict = {0};
    text_add(&verdict, verdicts[v->verdict]);
    text_add_sentence(&verdict, "%s", text_string(&v->mistake));
    const text *rest[] = {&v->remark, &v->left_out};
    for (size_t k = 0; k < COUNT_OF(rest); k++)
        text_addf(&verdict, "%s%s",
                  verdict.length > strlen(verdicts[v->verdict]) ? "\n"
                  : rest[k]->length                             ? " "
                                                                : "",
                  text_string(rest[k]));
    print_paragraphs(verdict.bytes);
    print_paragraphs(text_string(&v->assumed));
    print_paragraphs(text_string(&t->notes));
    text_free(&verdict);
}

/* False if any row could not be read. */
static bool report_bad_rows(const results *t, const char *path)
{
    enum { MOST_TOLD = 10 };
    size_t count = 0;
    for (const results_row *row = t->rows; row < t->rows + t->count; row++) {
        char *error = error_in(row, path);
        if (error && count++ <= MOST_TOLD)
            print_message("", count <= MOST_TOLD
                                  ? error
                                  : "and there are more such rows");
        free(error);
    }
    return count == 0;
}

static bool plot_screen_save(results *t, const review *v, const char *path,
                             failure *why)
{
    plot p = {0};
    bool was = units_apply(true);
    results_plot(t, v, &p);
    units_apply(was);
    bool ok = plot_save(&p, path, why);
    if (ok)
        print_notes(text_string(&p.notes));
    plot_free(&p);
    return ok;
}

static bool report(const request *r, results *t, review *v, failure *why)
{
    const char *path = r->value[OPT_INPUT];
    bool all_read = report_bad_rows(t, path), any_marked = false;
    for (size_t i = 0; i < t->count; i++)
        any_marked |= t->rows[i].marked > 0;
    if (r->format != FORMAT_TEXT || !any_marked)
        print_notes(text_string(&t->notes));
    if (!any_marked)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "%s: there is no number to mark", path);
    if (r->format == FORMAT_JSON)
        print_as_json(t, v, path);
    else if (r->format == FORMAT_CSV)
        print_as_csv(t, v);
    else
        print_as_text(t, v);
    fflush(stdout);
    return (!r->value[OPT_OUTPUT] ||
            plot_screen_save(t, v, r->value[OPT_OUTPUT], why)) &&
           (passes(v) ||
            failure_set(why, all_read ? FAILURE_NO_ANSWER : FAILURE_BAD_INPUT,
                        "%s", ""));
}

bool command_check_table(request *r, failure *why)
{
    static results table; /* large, as a problem is */
    review v;
    givens rest = r->problem.given;
    rest.has[DATUM_P2] = false;
    if (!givens_is_plain(&rest) || r->problem.system.model->never_condenses)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "a table is marked for a cubic, from T and P alone; "
                           "leave out the other options, or check one value");
    if (r->word_count || r->value[OPT_GIVEN] || r->value[OPT_HINT])
        return failure_set(why, FAILURE_BAD_INPUT,
                           "with --input the table's headings say what to "
                           "mark, so give no quantity, --given or --hint");
    lines in;
    if (!lines_open(&in, r->value[OPT_INPUT], why))
        return false;
    bool ok = results_read(&table, &r->problem, r->value[OPT_MEANS], &in, why);
    if (ok) {
        results_review(&table, &v);
        ok = report(r, &table, &v, why);
        review_free(&v);
    }
    results_free(&table);
    return ok;
}

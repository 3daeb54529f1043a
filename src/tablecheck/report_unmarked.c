/* What was not looked at, or cannot be told from the figures printed. */
#include <stdlib.h>

#include "support/memory.h"
#include "tablecheck/other_columns.h"
#include "tablecheck/report.h"

/* Of the columns that a sentence names. */
enum { MOST_NAMED = 6 };

static void add_unmarked(review *v, const char *name)
{
    for (size_t k = 0; k < v->unmarked_count; k++)
        if (v->unmarked[k] == name)
            return;
    MEMORY_GROW(v->unmarked, v->unmarked_count);
    v->unmarked[v->unmarked_count++] = name;
}

static void tell_other_columns(review *v, const results *r)
{
    text unknown = {0};
    size_t count = 0;
    for (size_t k = 0; k < r->other_count; k++) {
        const other_column *c = &r->others[k];
        if (!other_column_is_unmarked(r, c))
            continue;
        add_unmarked(v, c->heading);
        if (c->repeats != NO_COLUMN)
            text_add_sentence(&v->left_out,
                              "The column \"%.40s\" was not marked: it is a "
                              "second one for %s, with other numbers.",
                              c->heading, r->columns[c->repeats].name);
        else if (++count <= MOST_NAMED)
            text_addf(&unknown, "%s\"%.40s\"", count > 1 ? ", " : "",
                      c->heading);
    }
    if (count)
        text_add_sentence(
            &v->left_out,
            "I do not know what %s%s %s, so %s not marked. Say with --means "
            "NAME=QUANTITY, or leave %s out.",
            unknown.bytes, count > MOST_NAMED ? " and others" : "",
            count > 1 ? "are" : "is", count > 1 ? "they were" : "it was",
            count > 1 ? "them" : "it");
    text_free(&unknown);
}

/* "Z_liquid" and `what`, then the rows where some column has that doubt. */
static bool tell_doubt(review *v, const results *r, entry_doubt doubt,
                       const char *what)
{
    bool *rows = memory_zeroed(r->count, sizeof *rows);
    text names = {0}, which = {0};
    for (int c = 0; c < r->column_count; c++) {
        bool any = false;
        for (size_t i = 0; i < r->count; i++)
            if (r->rows[i].entries[c].doubt == doubt)
                any = rows[i] = true;
        if (!any)
            continue;
        text_addf(&names, "%s%s", names.length ? ", " : "", r->columns[c].name);
        add_unmarked(v, r->columns[c].name);
    }
    bool told = names.length > 0;
    if (told) {
        report_add_rows(&which, r, rows);
        text_add_sentence(&v->left_out, "%s %s in %s.", what, names.bytes,
                          which.bytes);
    }
    text_free(&names);
    text_free(&which);
    free(rows);
    return told;
}

static void tell_unread_rows(review *v, const results *r)
{
    size_t count = r->lines_passed_over;
    for (size_t i = 0; i < r->count; i++)
        count += !row_has_state(&r->rows[i]);
    if (count)
        text_add_sentence(&v->left_out, "%zu row%s could not be read.", count,
                          count == 1 ? "" : "s");
}

void report_unmarked(review *v, const results *r)
{
    if (tell_doubt(v, r, TOO_FEW_FIGURES,
                   "There are too few figures to tell, for"))
        text_add_sentence(
            &v->left_out, "Print six significant figures%s.",
            r->is_scaled ? ", as MATLAB does after `format long g`" : "");
    tell_doubt(v, r, MISSING, "The model has a value, but you have none, for");
    tell_other_columns(v, r);
    tell_unread_rows(v, r);
    if (r->is_abridged)
        text_add_sentence(&v->left_out,
                          "The printed frame leaves out some rows or columns. "
                          "Write it to a CSV file instead.");
}

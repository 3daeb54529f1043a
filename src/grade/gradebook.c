#include "grade/gradebook.h"

#include <stdlib.h>
#include <string.h>

#include "support/cells.h"
#include "support/memory.h"
#include "support/names.h"
#include "support/numeral.h"

/* What the column is out of; NaN if the roster does not say. */
static double points_of(const roster *r, size_t k)
{
    const char *heading = r->headings[k], *s = r->points ? r->points[k] : "";
    const char *const before[] = {"[Total Pts: ", "MaxPoints:"};
    numeral n;
    for (size_t i = 0; i < COUNT_OF(before); i++)
        if (strstr(heading, before[i]))
            s = strstr(heading, before[i]) + strlen(before[i]);
    return numeral_read(s, MARK_UNKNOWN, &n) && !n.ambiguous && n.value > 0
               ? n.value
               : NAN;
}

static bool is_empty(const roster *r, size_t k)
{
    for (size_t i = 0; i < r->listed; i++) {
        const char *cell = r->students[i].cells[k];
        if (*cell && strcmp(cell, "-") != 0 && strcmp(cell, "N/A") != 0 &&
            !names_match(cell, "Needs Grading"))
            return false;
    }
    return true;
}

static bool has_title(const roster *r, size_t k, const char *title)
{
    const char *heading = r->headings[k];
    size_t length = roster_title_length(r->platform, heading);
    char *own = text_format("%.*s", (int)length, heading),
         *colon = strstr(own, ": ");
    bool same =
        length &&
        (strcmp(heading, title) == 0 || names_match(own, title) ||
         (r->platform == MOODLE && colon && names_match(colon + 2, title)));
    free(own);
    return same;
}

/* How many columns would do; *found is the last of them. */
static size_t find_column(const roster *r, const char *title, double out_of,
                          size_t *found)
{
    size_t count = 0;
    for (size_t k = 0; k < r->width; k++) {
        if (title ? has_title(r, k, title)
                  : roster_title_length(r->platform, r->headings[k]) &&
                        is_empty(r, k) && points_of(r, k) == out_of) {
            *found = k;
            count++;
        }
    }
    return count;
}

/* Canvas wants all its columns up to Section; the others want few. */
static bool is_kept(const roster *r, size_t k)
{
    static const char *const canvas[] = {
        "Student",     "LastName",     "FirstName",      "ID",
        "SIS User ID", "SIS Login ID", "Integration ID", "Root Account",
        "Section"};
    for (size_t i = 0; r->platform == CANVAS && i < COUNT_OF(canvas); i++)
        if (names_match(r->headings[k], canvas[i]))
            return true;
    for (roster_field f = 0; r->platform != CANVAS && f < FIELD_ROLE; f++)
        if (r->column[f] == (int)k)
            return r->platform != BRIGHTSPACE || f == FIELD_STUDENT_NUMBER ||
                   f == FIELD_LOGIN;
    return (int)k == r->id_column && r->platform == NO_PLATFORM;
}

static bool check_keys(const roster *r, failure *why)
{
    int key = r->column[r->platform == CANVAS ? FIELD_ID : FIELD_LOGIN];
    bool has_section = false;
    for (size_t k = 0; k < r->width; k++)
        has_section |= names_match(r->headings[k], "Section");
    if (r->platform == CANVAS && (key < 0 || !has_section))
        return failure_set(why, FAILURE_BAD_INPUT,
                           "Canvas imports no marks without its columns ID and "
                           "Section; use the roster as it was exported");
    for (size_t i = 0; key >= 0 && i < r->listed; i++)
        if (roster_id_is_rounded(r->students[i].cells[key]))
            return failure_set(why, FAILURE_BAD_INPUT,
                               "a spreadsheet has rounded the %s on line %ld "
                               "of the roster; export it again",
                               r->headings[key], r->students[i].line);
    return true;
}

/* With no `values` it is Canvas's row of points possible. */
static void add_row(const roster *r, char *const *values, const char *heading,
                    double mark, text *csv)
{
    cells row = {.quoted = r->platform == BLACKBOARD};
    for (size_t k = 0; k < r->width; k++)
        if (is_kept(r, k))
            cells_text(&row, r->headings[k],
                       values      ? values[k]
                       : row.count ? ""
                                   : "    Points Possible");
    cells_number(&row, heading, round(100 * mark) / 100);
    if (r->platform == BRIGHTSPACE)
        cells_text(&row, "End-of-Line Indicator", "#");
    cells_end(&row, csv->length == 0, csv);
}

static const char *advice_for(const roster *r)
{
    static const char *const advice[] = {
        [NO_PLATFORM] = "the roster is from no system that is known here, so "
                        "the gradebook is a plain table\n",
        [CANVAS] = "",
        [MOODLE] = "in Moodle's import, map from and to the email address, and "
                   "the last column to your grade item\n",
        [BLACKBOARD] = "",
        [BRIGHTSPACE] = "",
        [GRADESCOPE] = "no import of marks into Gradescope is known, so the "
                       "gradebook is a plain table\n"};
    return advice[r->platform];
}

bool gradebook_make(const roster *r, const grades *g, const char *title,
                    const char *usual_title, text *csv, text *notes,
                    failure *why)
{
    size_t k = 0,
           count = find_column(r, title ? title : usual_title, g->out_of, &k);
    if (count > 1)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "%zu columns have that title; give --assignment a "
                           "whole heading, such as \"%.80s\"",
                           count, r->headings[k]);
    if (!check_keys(r, why))
        return false;
    bool exists = count || (!title && find_column(r, NULL, g->out_of, &k) == 1);
    double out_of =
        exists && !isnan(points_of(r, k)) ? points_of(r, k) : g->out_of;
    char *heading =
        exists ? memory_copy_string(r->headings[k])
               : text_format("%s%s", title ? title : usual_title,
                             r->platform == BRIGHTSPACE ? " Points Grade" : "");
    if (r->platform == CANVAS)
        add_row(r, NULL, heading, out_of, csv);
    for (size_t i = 0; i < r->listed; i++)
        add_row(r, r->students[i].cells, heading,
                g->points[i] * out_of / g->out_of, csv);
    text_addf(notes, "the gradebook's marks are in %s column \"%s\", out of %g",
              exists ? "the roster's" : "a new", heading, out_of);
    if (out_of != g->out_of)
        text_addf(notes, " (scaled from %g)", g->out_of);
    text_addf(notes, "%s%s\n%s",
              exists && !is_empty(r, k) ? ", and will replace the marks there"
                                        : "",
              title ? "" : "; --assignment names another", advice_for(r));
    free(heading);
    return true;
}

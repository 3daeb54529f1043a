#include "grade/roster.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "grade/roster_columns.h"
#include "lab/variant.h"
#include "support/display.h"
#include "support/file.h"
#include "support/memory.h"
#include "support/names.h"
#include "table/table.h"
#include "work/filetype.h"

enum { MOST_STUDENTS = 5000 };
static const char digits[] = "0123456789";

bool roster_id_is_rounded(const char *id)
{
    if (!isdigit((unsigned char)*id++))
        return false;
    bool has_point = *id == '.' || *id == ',';
    id += has_point ? 1 + strspn(id + 1, digits) : 0;
    if ((*id != 'E' && *id != 'e') || (id[1] != '+' && !has_point))
        return false;
    id += 1 + (id[1] == '+');
    return *id && !id[strspn(id, digits)];
}

static char **copy_cells(const table *t,
                         const char *(*cell)(const table *, size_t))
{
    char **cells = memory_zeroed(table_width(t), sizeof *cells);
    for (size_t k = 0; k < table_width(t); k++)
        cells[k] = memory_copy_string(cell(t, k));
    return cells;
}

static void free_cells(const roster *r, char **cells)
{
    listing_free(&(listing){cells, cells ? r->width : 0});
}

static bool set_name(const roster *r, student *s)
{
    const char *whole = roster_student_field(r, s, FIELD_NAME),
               *first = roster_student_field(r, s, FIELD_FIRST_NAME),
               *last = roster_student_field(r, s, FIELD_LAST_NAME),
               *comma = strstr(whole, ", ");
    int length = comma && r->platform == CANVAS
                     ? snprintf(s->name, sizeof s->name, "%s %.*s", comma + 2,
                                (int)(comma - whole), whole)
                 : *whole ? snprintf(s->name, sizeof s->name, "%s", whole)
                          : snprintf(s->name, sizeof s->name, "%s%s%s", first,
                                     *first && *last ? " " : "", last);
    return length < (int)sizeof s->name;
}

static bool is_points_possible(const roster *r, const student *s)
{
    return names_match(s->cells[0], "Points Possible") ||
           names_match(roster_student_field(r, s, FIELD_NAME),
                       "Points Possible");
}

/* Why the row is no student's, or NULL. */
static const char *reason_to_skip(const roster *r, const student *s,
                                  int id_column)
{
    static const char *const staff[] = {"instructor",
                                        "TA",
                                        "reader",
                                        "teacher",
                                        "teaching assistant",
                                        "grader",
                                        "non-editing teacher",
                                        "observer",
                                        "designer",
                                        "course builder",
                                        "guest",
                                        NULL};
    static const char *const totals[] = {"total", "total:", "totals", NULL};
    const char *login = roster_student_field(r, s, FIELD_LOGIN),
               *role = roster_student_field(r, s, FIELD_ROLE);
    bool known = *s->name || *roster_cell(r, s->cells, id_column);
    for (roster_field f = 0; f <= FIELD_EMAIL; f++)
        known |= *roster_student_field(r, s, f) != '\0';
    if (!known || is_points_possible(r, s) ||
        name_is_one_of(s->cells[0], totals))
        return "it is no student's row";
    if (name_is_one_of(role, staff))
        return "their role is not a student's";
    if ((r->platform == CANVAS && names_match(s->name, "Test Student") &&
         !*roster_student_field(r, s, FIELD_SIS_ID)) ||
        name_contains(login, "previewuser") ||
        (r->platform == BRIGHTSPACE &&
         (names_match(s->name, "Demo Student") ||
          name_contains(s->name, "ZZDemo") ||
          name_contains(s->name, "ZZStudent") || name_contains(role, "demo") ||
          name_contains(role, "test student"))))
        return "it is a test student";
    return NULL;
}

static bool add_row(roster *r, const table *t, const char *path, int id_column,
                    failure *why)
{
    student s = {.cells = copy_cells(t, table_cell), .line = table_line(t)};
    bool fits = set_name(r, &s);
    const char *reason = reason_to_skip(r, &s, id_column);
    if (reason)
        text_addf(&r->notes, "%s:%ld: skipped%s%s: %s\n", path, s.line,
                  *s.name ? " " : "", s.name, reason);
    if (!r->points && is_points_possible(r, &s)) {
        r->points = s.cells;
        r->platform = r->column[FIELD_ID] >= 0 ? CANVAS : r->platform;
        return true;
    }
    if (reason || !fits || r->listed == MOST_STUDENTS) {
        free_cells(r, s.cells);
        if (!reason)
            failure_set(
                why, FAILURE_BAD_INPUT,
                "a roster may have %d students at most, and a name 255 bytes",
                MOST_STUDENTS);
        return reason || table_blame(t, why);
    }
    MEMORY_GROW(r->students, r->listed);
    r->students[r->listed++] = s;
    return true;
}

static bool read_rows(roster *r, const char *path, const char *id_column,
                      failure *why)
{
    column columns[ROSTER_FIELD_COUNT + 1];
    lines in;
    memcpy(columns, roster_columns, sizeof roster_columns);
    columns[ROSTER_FIELD_COUNT] = (column){id_column, PURE_NUMBER, false, true};
    table *t =
        lines_open(&in, path, why)
            ? table_with_working(&in, columns,
                                 ROSTER_FIELD_COUNT + (id_column != NULL), why)
            : NULL;
    if (!t)
        return false;
    r->width = table_width(t);
    r->headings = copy_cells(t, table_heading);
    roster_find_columns(r);
    int chosen = id_column ? roster_column_headed(r, id_column) : -1;
    table_result result;
    while ((result = table_next(t, why)) == TABLE_ROW &&
           add_row(r, t, path, chosen, why))
        continue;
    table_take_notes(t, &r->notes);
    table_close(t);
    return result == TABLE_END &&
           (r->listed ||
            failure_set(why, FAILURE_BAD_INPUT, "%s lists no students", path));
}

static void choose_stem(const roster *r, student *s)
{
    text plain = {0};
    display_add(&plain, s->id, true);
    for (char *c = plain.bytes; *c; c++)
        if (!isalnum((unsigned char)*c) && (*c != '-' || c == plain.bytes))
            *c = '_';
    snprintf(s->stem, sizeof s->stem, "%.100s", plain.bytes);
    for (size_t i = 0; i < r->count; i++)
        if (strcasecmp(r->students[i].stem, s->stem) == 0)
            snprintf(s->stem, sizeof s->stem, "%.100s.%zu", plain.bytes,
                     r->count + 1);
    text_free(&plain);
}

/* Spreadsheets guard digits as ="0123", and programs write 1234567.0. */
static bool set_id(const roster *r, student *s, failure *why)
{
    const char *cell = roster_cell(r, s->cells, r->id_column);
    size_t length = strlen(cell), number = strspn(cell, digits);
    if (length > 2 && strncmp(cell, "=\"", 2) == 0 && cell[length - 1] == '"') {
        cell += 2;
        length -= 3;
    } else if (number >= 4 && strcmp(cell + number, ".0") == 0) {
        length = number;
    }
    if (length >= sizeof s->id)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "an ID may have at most 127 bytes");
    snprintf(s->id, sizeof s->id, "%.*s", (int)length, cell);
    return !roster_id_is_rounded(s->id) ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "a spreadsheet has rounded the ID to %s, and its last "
                       "digits are lost; export the roster "
                       "again, and do not save it from the spreadsheet unless "
                       "that column is text",
                       s->id);
}

/* Moves student i up among those who have an ID, unless they are there. */
static bool enrol(roster *r, size_t *i, const char *path, failure *why)
{
    student s = r->students[*i];
    for (size_t k = 0; k < r->count; k++) {
        if (!same_id(r->students[k].id, s.id))
            continue;
        if (!*s.name || strcmp(r->students[k].name, s.name) != 0)
            return failure_set(why, FAILURE_BAD_INPUT,
                               "the ID %s is listed twice", s.id);
        text_addf(&r->notes, "%s:%ld: skipped %s: line %ld is theirs too\n",
                  path, s.line, s.name, r->students[k].line);
        free_cells(r, s.cells);
        memmove(r->students + *i, r->students + *i + 1,
                (--r->listed - *i) * sizeof s);
        return true;
    }
    choose_stem(r, &s);
    memmove(r->students + r->count + 1, r->students + r->count,
            (*i - r->count) * sizeof s);
    r->students[r->count++] = s;
    ++*i;
    return true;
}

/* A few IDs that are shorter than the rest have probably lost their zeros. */
static void note_short_ids(roster *r, const char *path)
{
    size_t longest = 0, shorter = 0;
    const student *example = NULL;
    for (const student *s = r->students; s < r->students + r->count; s++) {
        if (*s->id == '0' || s->id[strspn(s->id, digits)])
            return;
        longest = strlen(s->id) > longest ? strlen(s->id) : longest;
    }
    for (const student *s = r->students; s < r->students + r->count; s++)
        if (strlen(s->id) < longest && !shorter++)
            example = s;
    if (example && longest >= 6)
        text_addf(&r->notes,
                  "%s:%ld: %s is shorter than other IDs (%zu in all %s); if a "
                  "spreadsheet dropped zeros from "
                  "the front, put them back, since 012 and 12 get different "
                  "questions\n",
                  path, example->line, example->id, shorter,
                  shorter == 1 ? "is" : "are");
}

bool roster_read(roster *r, const char *path, const char *id_column,
                 failure *why)
{
    filetype kind = filetype_of(path);
    *r = (roster){0};
    if (kind)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "%s is %s; export the roster as CSV", path,
                           filetype_name(kind));
    if (!read_rows(r, path, id_column, why) ||
        !roster_choose_ids(r, path, id_column, why))
        return false;
    for (size_t i = 0; i < r->listed;) {
        student *s = &r->students[i];
        long line = s->line;
        bool ok = set_id(r, s, why);
        if (ok && !*s->id) {
            text_addf(
                &r->notes,
                "%s:%ld: %s has no ID, and so no questions of their own\n",
                path, line, *s->name ? s->name : "a student");
            i++;
        } else if (!ok || !enrol(r, &i, path, why)) {
            return failure_set(why, why->kind, "%s:%ld: %s", path, line,
                               why->message);
        }
    }
    note_short_ids(r, path);
    return r->count || failure_set(why, FAILURE_BAD_INPUT,
                                   "%s: that column is empty", path);
}

void roster_free(roster *r)
{
    for (size_t i = 0; i < r->listed; i++)
        free_cells(r, r->students[i].cells);
    free_cells(r, r->headings);
    free_cells(r, r->points);
    free(r->students);
    text_free(&r->notes);
    *r = (roster){0};
}

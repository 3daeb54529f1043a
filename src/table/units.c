/* Units that are not in their headings: in a row above or below the header, in
 * a title, or in columns of their own. Each is read, or the doubt is named. */
#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "support/memory.h"
#include "support/names.h"
#include "support/words.h"
#include "table/internal.h"

enum {
    ROWS_SAMPLED =
        20,          /* for columns of units, whose first cells may be empty */
    NEAR_HEADER = 3, /* lines; a row of units is no further above it */
    SHORT_TITLE = 16 /* bytes; in one so short, a lone letter may be a unit */
};

bool table_is_any_unit(const char *s)
{
    for (dimension d = 0; *s && d < DIMENSION_COUNT; d++)
        if (!dimension_is_number(d) && unit_named(d, s))
            return true;
    return heading_is_time_unit(s);
}

static bool is_open(const table *t, size_t i)
{
    return t->place[i] >= 0 && !t->columns[i].is_text;
}

static bool lacks_unit(const table *t, size_t i)
{
    return is_open(t, i) && t->bare[i] && t->unit_place[i] < 0;
}

static const char *heading_text(const table *t, size_t i)
{
    return table_heading(t, (size_t)t->place[i]);
}

/* The column that the unit makes this one: V may be per mole or per mass. */
static int way_for(const table *t, size_t i, const char *spelling)
{
    for (size_t k = 0; *spelling && k < t->column_count; k++)
        if (t->columns[k].names == t->columns[i].names &&
            unit_named(t->columns[k].dimension, spelling))
            return (int)k;
    return -1;
}

static bool set_unit(table *t, size_t i, const char *spelling, failure *why)
{
    size_t k = (size_t)way_for(t, i, spelling);
    const unit *u = unit_named(t->columns[k].dimension, spelling);
    if (!t->bare[i] && (k != i || !unit_equals(u, t->unit[i])))
        return failure_set(why, FAILURE_BAD_INPUT,
                           "the heading \"%.80s\" has one unit, and a line "
                           "near it another, \"%.40s\"",
                           heading_text(t, i), spelling);
    int place = t->place[i];
    t->place[i] = -1;
    t->place[k] = place;
    t->unit[k] = u;
    t->bare[k] = false;
    return true;
}

static bool says_nothing(const char *s)
{
    return !s[strspn(s, "()[]- ")] || strcmp(s, "–") == 0 ||
           strcmp(s, "—") == 0 || names_match(s, "unit") ||
           names_match(s, "units");
}

static bool is_row_of_units(const table *t)
{
    size_t count = 0;
    for (size_t i = 0; i < t->column_count; i++) {
        const char *s = table_text(t, (int)i);
        numeral n;
        if (!is_open(t, i) || says_nothing(s))
            continue;
        if ((way_for(t, i, s) >= 0 && strcmp(s, "1") != 0) ||
            heading_is_time_unit(s))
            count++;
        else if (numeral_read(s, MARK_UNKNOWN, &n) && strcmp(s, "1") != 0)
            return false;
    }
    return count > 0;
}

static bool is_plain_number(dimension d)
{
    return dimension_is_number(d) && d != PERCENTAGE;
}

static bool read_row_of_units(table *t, failure *why)
{
    for (size_t i = 0; i < t->column_count; i++) {
        const char *s = table_text(t, (int)i);
        if (!is_open(t, i) || says_nothing(s))
            continue;
        if (way_for(t, i, s) >= 0) {
            if (!set_unit(t, i, s, why))
                return false;
        } else if (is_plain_number(t->columns[i].dimension) &&
                   !table_is_any_unit(s) && !strchr(s, '%')) {
            continue; /* "dimensionless", "mol/mol" */
        } else if (i >= t->first_spare || t->has_working ||
                   heading_is_time_unit(s)) {
            table_pass_over(t, heading_text(t, i));
            t->place[i] = -1;
        } else {
            return failure_set(why, FAILURE_BAD_INPUT,
                               "\"%.40s\" is in a row of units, but is no unit "
                               "for the column \"%.80s\"",
                               s, heading_text(t, i));
        }
    }
    return true;
}

/* "Units: T in °C, P in kPa". A comment is only ever a reason for doubt. */
static bool read_title(table *t, char *line, failure *why)
{
    char *rest;
    for (char *joint = strstr(line, " and "); joint;
         joint = strstr(joint, " and ")) {
        memset(joint, ' ', strlen(" and "));
        *joint = ';';
    }
    for (char *part = strtok_r(line, ",;:\t\"", &rest); part;
         part = strtok_r(NULL, ",;:\t\"", &rest)) {
        part = string_trim(part);
        if (*part && part[strlen(part) - 1] == '.')
            part[strlen(part) - 1] = '\0';
        heading h = heading_of(part, t->columns, t->column_count);
        if (h.column < 0 || !h.unit || h.bare || h.loose ||
            !is_open(t, (size_t)h.column) || !t->bare[h.column])
            continue;
        if (!set_unit(t, (size_t)h.column, h.unit->name, why))
            return false;
        table_note(t, "took \"%.60s\" from above the header", part);
    }
    return true;
}

static void doubt_word(table *t, const char *word)
{
    for (size_t i = 0; i < t->column_count; i++) {
        dimension d = t->columns[i].dimension;
        const unit *u = lacks_unit(t, i) ? unit_named(d, word) : NULL;
        if (u && !dimension_is_number(d) && !unit_equals(u, unit_usual(d)))
            table_note(t,
                       "a line above the header mentions %s, but the "
                       "column \"%.40s\" has no unit and is read in %s; "
                       "if that is wrong, head it \"%.40s (%s)\"",
                       word, heading_text(t, i), unit_usual(d)->name,
                       heading_text(t, i), word);
    }
}

/* A lone C or F counts only after "in", a bracket or a slash. */
static void doubt_title(table *t, const char *line)
{
    static const char gaps[] = " \t,;:()[]/=|\"#.";
    const char *s = line + strspn(line, gaps);
    while (*s) {
        size_t length = strcspn(s, gaps);
        char word[24];
        snprintf(word, sizeof word, "%.*s", (int)length, s);
        bool announced =
            s - line >= 3 &&
            (strchr("([/", s[-1]) || strncasecmp(s - 3, "in ", 3) == 0 ||
             strncasecmp(s - 3, "eg ", 3) == 0 || strncmp(s - 2, ": ", 2) == 0);
        if (length > 1 || announced || strlen(line) < SHORT_TITLE)
            doubt_word(t, word);
        s += length + strspn(s + length, gaps);
    }
}

static int column_at(const table *t, size_t place)
{
    for (size_t i = 0; i < t->column_count; i++)
        if (t->place[i] == (int)place)
            return (int)i;
    return -1;
}

/* How many bytes here are no part of the column's name. */
static size_t idle_length(const char *s)
{
    if (strncasecmp(s, "units", strlen("units")) == 0)
        return strlen("units");
    if (strncasecmp(s, "unit", strlen("unit")) == 0)
        return strlen("unit");
    if (string_starts_with(s, " of "))
        return strlen(" of ");
    return strchr("()[] _", *s) ? 1 : 0;
}

/* Which column a heading such as "P unit" or "units of T" speaks for. */
static int column_named_in(const table *t, const char *written)
{
    text name = {0};
    for (const char *s = written; *s;) {
        size_t skip = idle_length(s);
        if (!skip)
            text_add_bytes(&name, s, 1);
        s += skip ? skip : 1;
    }
    int i = heading_of(text_string(&name), t->columns, t->column_count).column;
    text_free(&name);
    return i >= 0 && is_open(t, (size_t)i) ? i : -1;
}

static bool could_have_unit(const table *t, int i, const char *spelling)
{
    return i >= 0 && is_open(t, (size_t)i) && t->unit_place[i] < 0 &&
           way_for(t, (size_t)i, spelling) >= 0;
}

/* -1 unless just one of the columns that lack a unit could have this. */
static int only_column_for(const table *t, const char *spelling)
{
    int only = -1;
    for (size_t i = 0; i < t->column_count; i++) {
        if (!lacks_unit(t, i) || way_for(t, i, spelling) < 0)
            continue;
        if (only >= 0)
            return -1;
        only = (int)i;
    }
    return only;
}

/* The column whose unit is at this place, going by the current row; or -1. */
static int owner_of_units(const table *t, size_t place, bool says_unit)
{
    const char *cell = table_cell(t, place);
    int named = says_unit ? column_named_in(t, table_heading(t, place)) : -1;
    int left = place ? column_at(t, place - 1) : -1,
        right = column_at(t, place + 1);
    if (named >= 0)
        return named;
    if (could_have_unit(t, left, cell))
        return left;
    /* After a column that is not read, it is most likely that one's. */
    bool after_another = place && left < 0 &&
                         !name_contains(table_heading(t, place - 1), "unit");
    if (!says_unit || after_another)
        return -1;
    return could_have_unit(t, right, cell) ? right : only_column_for(t, cell);
}

bool table_holds_units(const table *t, size_t place)
{
    for (size_t i = 0; i < t->column_count; i++)
        if (t->unit_place[i] == (int)place)
            return true;
    return false;
}

static bool any_is_bare(const table *t)
{
    for (size_t i = 0; i < t->column_count; i++)
        if (lacks_unit(t, i) && !dimension_is_number(t->columns[i].dimension))
            return true;
    return false;
}

/* Goes by the current row. With `last`, it names what is still in doubt. */
static void find_columns_of_units(table *t, bool last)
{
    for (size_t place = t->indent; place < t->width; place++) {
        const char *written = table_heading(t, place),
                   *cell = table_cell(t, place);
        if (column_at(t, place) >= 0 || table_holds_units(t, place))
            continue;
        bool says_unit =
            name_contains(written, "unit") || names_match(written, "uom");
        int i = owner_of_units(t, place, says_unit);
        if (i >= 0 &&
            (says_unit || !*written || (t->bare[i] && strlen(cell) > 1)))
            t->unit_place[i] = (int)place;
        else if (last && (says_unit || i >= 0) && any_is_bare(t))
            table_note(t,
                       "the column \"%.40s\", which has \"%.40s\", was not "
                       "taken for any other's unit; "
                       "put units in the headings, as in P (kPa)",
                       written, cell);
    }
}

/* How many lines lead up to the first row that is not empty, and take it in. */
static size_t split_first_row(table *t)
{
    for (size_t ahead = 0; ahead < ROWS_SAMPLED && table_peek(t, ahead);
         ahead++) {
        size_t used = table_split(t, ahead, 0);
        if (used && table_filled_width(t) &&
            strncmp(table_peek(t, ahead)->bytes, "# ", 2) != 0)
            return ahead + used;
    }
    t->row.count = 0;
    return 0;
}

/* Splits a line that stands so many lines above the header. */
static bool is_units_above(table *t, const char *line, size_t distance)
{
    size_t comment = line[1] == ' ' ? strspn(line, "#%") : 0;
    size_t least = t->width == 1 ? 1 : 2;
    table_split_line(t, line, comment);
    return distance <= NEAR_HEADER && !t->row.unclear &&
           t->row.count >= least && t->row.count <= t->width + 1 &&
           is_row_of_units(t);
}

bool table_find_units(table *t, const text *above, size_t count, failure *why)
{
    bool ok = true, read[MOST_TITLE_LINES] = {0};
    memset(t->unit_place, -1, sizeof t->unit_place);
    size_t used = split_first_row(t);
    if (is_row_of_units(t)) {
        ok = read_row_of_units(t, why);
        if (ok)
            table_consume(t, used);
    }
    for (size_t distance = 1; ok && distance <= count; distance++) {
        size_t k = count - distance;
        char *line = memory_copy_string(above[k].bytes);
        read[k] = is_units_above(t, line, distance);
        if (read[k])
            ok = read_row_of_units(t, why);
        else if (!strchr("#%", *line))
            ok = read_title(t, line, why);
        free(line);
    }
    for (size_t ahead = 0; ahead < ROWS_SAMPLED && table_split(t, ahead, 0);
         ahead++)
        find_columns_of_units(t, false);
    split_first_row(t);
    find_columns_of_units(t, true);
    for (size_t k = 0; k < count; k++)
        if (!read[k])
            doubt_title(t, above[k].bytes);
    return ok;
}

bool table_join_units(table *t, failure *why)
{
    for (size_t i = 0; i < t->column_count; i++) {
        numeral n;
        const char *value = table_text(t, (int)i);
        if (t->unit_place[i] < 0 || !numeral_read(value, t->mark, &n) || *n.end)
            continue;
        const char *spelling = table_cell(t, (size_t)t->unit_place[i]);
        const unit *u = unit_named(t->columns[i].dimension, spelling);
        if (says_nothing(spelling) &&
            (!t->bare[i] || dimension_is_number(t->columns[i].dimension)))
            continue;
        if (says_nothing(spelling))
            return failure_set(why, FAILURE_BAD_INPUT,
                               "the unit of \"%.40s\" is missing from this row",
                               heading_text(t, i));
        if (!t->bare[i] && !(u && unit_equals(u, t->unit[i])))
            return failure_set(why, FAILURE_BAD_INPUT,
                               "the heading \"%.40s\" has one unit, and this "
                               "row another, \"%.40s\"",
                               heading_text(t, i), spelling);
        char *whole = text_format("%s %s", value, spelling);
        t->row.start[t->place[i]] = t->row.cells.length;
        text_add_bytes(&t->row.cells, whole, strlen(whole) + 1);
        free(whole);
    }
    return true;
}

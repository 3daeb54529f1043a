#include "table/heading.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

#include "support/display.h"
#include "support/memory.h"
#include "support/words.h"

/* In bytes. Anything longer is prose, and is not searched for a name. */
enum { LONGEST_NAME = 40, LONGEST_HEADING = 120 };

/* What follows the name in the cell; all of the cell if it starts otherwise. */
static const char *after_name(const char *cell, const char *name, size_t length)
{
    const char *whole = cell;
    for (size_t i = 0; i < length; i++) {
        if (strchr(" _-", name[i]))
            continue;
        cell += strspn(cell, " _-.");
        if (strncasecmp(cell++, &name[i], 1) != 0)
            return whole;
    }
    return cell;
}

/* False if the rest makes the cell the name of something else. */
static bool read_rest(const char *rest, const column *c, heading *h)
{
    const unit **u = &h->unit;
    const char *start = rest + strspn(rest, " _.:*");
    bool says_in = start > rest && strncasecmp(start, "in ", 3) == 0;
    bool surely_unit = says_in || (*start && strchr("([/,", *start));
    *u = unit_usual(c->dimension);
    h->bare = true;
    if (!*start || (c->is_text && surely_unit))
        return true;
    if (c->is_text || (start == rest && !surely_unit))
        return false;
    start += says_in ? 3 : *start == ',';
    h->bare = strspn(start, "()[]/- ") == strlen(start);
    if (!h->bare)
        *u = unit_named(c->dimension, start);
    return *u || surely_unit;
}

static heading as_written(const char *cell, const column *columns, size_t count)
{
    heading best = {.column = -1};
    const char *furthest = cell;
    bool same_case = false;
    for (size_t i = 0; i < count; i++) {
        for (const char *name = columns[i].names; *name;) {
            size_t length = strcspn(name, "|");
            const char *rest = after_name(cell, name, length);
            heading h = {.column = (int)i};
            bool better = rest > furthest || (rest == furthest && rest > cell &&
                                              !same_case && *cell == *name);
            bool other_way = rest == furthest && rest > cell && !best.unit &&
                             columns[i].names == columns[best.column].names;
            if ((better || other_way) && read_rest(rest, &columns[i], &h) &&
                (better || h.unit)) {
                best = h;
                same_case = *cell == *name;
                furthest = rest;
            }
            name += length + (name[length] == '|');
        }
    }
    return best;
}

size_t heading_footnote_length(const char *s)
{
    const char *end = s;
    uint32_t code = *s ? display_next(&end) : 0;
    bool raised = code == 0xAA || (code >= 0x2B0 && code <= 0x2B8) ||
                  (code >= 0x2E1 && code <= 0x2E3) ||
                  (code >= 0x1D43 && code <= 0x1D5B) || code == 0x1D9C ||
                  code == 0x1DA0;
    return raised || code == '*' || code == 0x2020 || code == 0x2021
               ? (size_t)(end - s)
               : 0;
}

bool heading_is_time_unit(const char *s)
{
    static const char words[] =
        "s sec secs seconds ms min mins minutes h hr hrs hours d day days";
    s += strspn(s, " _/,([");
    s += strncmp(s, "in ", 3) == 0 ? 3 : 0;
    return word_part_in_list(s, strcspn(s, ")]"), words, " ");
}

char *heading_plainly(const char *cell)
{
    text kept = {0};
    text_add(&kept, "");
    for (const char *s = cell; *s;) {
        size_t mark =
            *s == '*' && s[strspn(s, "*")] ? 0 : heading_footnote_length(s);
        if (*s == '(' && s[1] && strchr("lv", s[1]) &&
            s[2] == ',') { /* NIST's "Volume (l, m3/kg)" */
            text_addf(&kept, "(%c) (", s[1]);
            s += 3 + strspn(s + 3, " ");
        } else if (mark || strchr("${}\\", *s)) {
            s += mark ? mark : 1;
        } else {
            text_add_bytes(&kept, s++, 1);
        }
    }
    char *normal = (char *)utf8proc_NFKC((const utf8proc_uint8_t *)kept.bytes);
    if (!normal)
        return text_take(&kept);
    text_free(&kept);
    return normal;
}

/* "Pressure, P (kPa)" and "Temperature (T) [K]" name their column twice. */
static heading named_twice(const char *cell, const column *columns,
                           size_t count)
{
    for (const char *s = cell; *s && s - cell < LONGEST_NAME; s++) {
        if (!strchr(" ,(", *s))
            continue;
        char *first = text_format("%.*s", (int)(s - cell), cell),
             *second = memory_copy_string(s + strspn(s, " ,("));
        char *close = second + strcspn(second, "()");
        if (*close == ')')
            memmove(close, close + 1, strlen(close));
        heading a = as_written(first, columns, count), b = {.column = -1};
        if (a.column >= 0 && a.unit && a.bare)
            b = as_written(second, columns, count);
        free(first);
        free(second);
        if (b.column >= 0 && columns[a.column].names == columns[b.column].names)
            return b;
    }
    return (heading){.column = -1};
}

static heading loosely(const char *cell, const column *columns, size_t count)
{
    static const char *const adjectives[] = {"absolute ", "total ", "system ",
                                             "equilibrium ", "operating "};
    char *plain = heading_plainly(cell), *s = plain;
    for (size_t i = 0; i < COUNT_OF(adjectives); i++)
        if (strncasecmp(s, adjectives[i], strlen(adjectives[i])) == 0)
            s += strlen(adjectives[i]);
    heading h = as_written(s, columns, count);
    if (!h.unit)
        h = named_twice(s, columns, count);
    if (h.unit && s > plain && columns[h.column].dimension != TEMPERATURE &&
        columns[h.column].dimension != PRESSURE)
        h = (heading){.column = -1};
    free(plain);
    h.loose = true;
    return h;
}

heading heading_of(const char *cell, const column *columns, size_t count)
{
    if (*cell == 't' && cell[1] && strchr(" _/,([", cell[1]) &&
        heading_is_time_unit(cell + 1))
        return (heading){.column = -1};
    heading h = as_written(cell, columns, count);
    h.loose = strcmp(cell, "t") == 0; /* it may be time */
    if (h.unit || !*cell || strlen(cell) > LONGEST_HEADING)
        return h;
    heading other = loosely(cell, columns, count);
    return other.unit ? other : h;
}

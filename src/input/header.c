#include "input/header.h"

#include <string.h>
#include <strings.h>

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

heading heading_of(const char *cell, const column *columns, size_t count)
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

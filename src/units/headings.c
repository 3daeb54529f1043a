#include "units/headings.h"

#include <stdlib.h>

#include "support/display.h"
#include "units/show.h"

/* Ends the cell at column `edge`, as nearly as the last cell allows. Returns
 * whether it could. */
static bool add_cell(text *line, const char *cell, int edge, bool left)
{
    text safe = {0};
    display_add(&safe, cell, !display_is_utf8());
    int gap = edge - display_width(text_string(line), line->length) -
              display_width(text_string(&safe), safe.length);
    if (left)
        text_addf(line, "%s%*s", text_string(&safe), gap, "");
    else if (*cell)
        text_addf(line, "%*s%s", gap > 0 ? gap : 1, "", text_string(&safe));
    text_free(&safe);
    return left || gap > 0;
}

bool headings_add_line(text *line, const column_heading *columns, size_t count,
                       double M)
{
    bool fits = true;
    int edge = 0;
    for (const column_heading *c = columns; c < columns + count; c++) {
        edge += abs(c->width);
        fits &= add_cell(line, show_heading(c->name, c->dimension, M).text,
                         edge, c->width < 0);
    }
    return fits;
}

void headings_add(text *out, const column_heading *columns, size_t count,
                  double M)
{
    text whole = {0}, names = {0}, units = {0};
    int edge = 0;
    for (const column_heading *c = columns; c < columns + count; c++) {
        bool left = c->width < 0;
        edge += abs(c->width);
        add_cell(&names, c->name, edge, left);
        add_cell(&units, shown_unit(c->dimension, M).name, edge, left);
    }
    if (headings_add_line(&whole, columns, count, M))
        text_add(out, text_string(&whole));
    else
        text_addf(out, "%s\n%s", text_string(&names), text_string(&units));
    text_free(&whole);
    text_free(&names);
    text_free(&units);
}

#include "tui/overflow.h"

#include <string.h>

#include "support/display.h"

static int slides;      /* how often > has been pressed */
static int most_slides; /* how often would show the end of everything */

bool overflow_seen(void)
{
    return most_slides > 0;
}

void overflow_forget(void)
{
    most_slides = 0;
}

bool overflow_key(int key)
{
    if (most_slides && (key == '<' || key == '>')) {
        slides += key == '>' ? 1 : -1;
        slides = terminal_within(slides, most_slides);
        return true;
    }
    if (!terminal_scroll(key, 0, &(int){0}))
        slides = 0;
    return false;
}

/* How far something of that size has slid in that room. Each view overlaps the
 * last by a third. */
static int slid(int size, int room)
{
    int excess = size - room, step = room > 1 ? room * 2 / 3 : 1;
    if (excess <= 0 || room <= 0)
        return 0;
    int needed = (excess + step - 1) / step;
    most_slides = needed > most_slides ? needed : most_slides;
    return slides >= needed ? excess : slides * step;
}

/* Returns the column after the text. */
static int draw_from(area line, int skip, style s, const char *utf8)
{
    text safe = {0};
    display_add(&safe, utf8, !display_is_utf8());
    const char *rest = safe.bytes + display_fit(safe.bytes, skip);
    int end = draw_text(line.top, line.left, line.columns, s, rest);
    if (skip && safe.length)
        draw_text(line.top, line.left, 1, LOOK_WARNING, "<");
    if (line.columns > 0 && display_columns(rest) > line.columns)
        draw_text(line.top, line.left + line.columns - 1, 1, LOOK_WARNING, ">");
    text_free(&safe);
    return end;
}

int draw_label(int row, int column, int columns, style s, const char *utf8)
{
    return draw_from((area){row, column, 1, columns},
                     slid(terminal_text_width(utf8), columns), s, utf8);
}

void draw_row(area line, int widest, style s, const char *utf8)
{
    draw_from(line, slid(widest, line.columns), s, utf8);
}

void draw_lines(area a, style s, const page *p)
{
    int first = slid((int)p->count, a.rows);
    for (int row = 0; row < a.rows; row++)
        draw_text(a.top + row, a.left, a.columns, s,
                  p->lines[first + row].text);
    if (first > 0)
        draw_text(a.top, a.left - 1, 1, LOOK_WARNING, "<");
    if (a.rows > 0 && first + a.rows < (int)p->count)
        draw_text(a.top + a.rows - 1, a.left + a.columns, 1, LOOK_WARNING, ">");
}

static void draw_line(area at, int skip, const page_line *line)
{
    draw_from(at, skip, (style)line->ink, line->text);
    if (line->result_to <= line->result_from || skip ||
        terminal_text_width(line->text) > at.columns)
        return;
    int before = display_width(line->text, line->result_from);
    draw_text(at.top, at.left + before,
              display_width(line->text, line->result_to) - before, LOOK_RESULT,
              line->text + line->result_from);
}

void draw_page(area a, const page *p, int *scroll)
{
    int most = (int)p->count > a.rows ? (int)p->count - a.rows : 0, widest = 0;
    *scroll = terminal_within(*scroll, most);
    int rows = most ? a.rows : (int)p->count;
    for (int row = 0; row < rows; row++) {
        int width = terminal_text_width(p->lines[row + *scroll].text);
        widest = width > widest ? width : widest;
    }
    int skip = slid(widest, a.columns);
    for (int row = 0; row < rows; row++)
        draw_line((area){a.top + row, a.left, 1, a.columns}, skip,
                  &p->lines[row + *scroll]);
    if (*scroll > 0)
        draw_text(a.top, a.left + a.columns, 1, LOOK_WARNING, "↑");
    if (*scroll < most)
        draw_text(a.top + a.rows - 1, a.left + a.columns, 1, LOOK_WARNING, "↓");
}

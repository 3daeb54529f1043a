#include "support/page.h"

#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/memory.h"

void page_push(page *p, ink ink, char *line)
{
    MEMORY_GROW(p->lines, p->count);
    p->lines[p->count++] = (page_line){line, ink, 0, 0, false};
}

/* A formula breaks before the least bracketed sign in the line's last half. */
static size_t break_in(const char *s, int columns, ink ink)
{
    size_t bytes = display_line(s, columns), best = bytes;
    int depth = 0, least = 100;
    for (size_t i = 0; ink == INK_FORMULA && s[bytes] && i <= bytes; i++) {
        depth += (s[i] == '(' || s[i] == '[') - (s[i] == ')' || s[i] == ']');
        bool at_sign =
            s[i] == ' ' && s[i + 1] &&
            (strchr("+-*", s[i + 1]) || strncmp(s + i, " − ", 5) == 0 ||
             strncmp(s + i, " × ", 4) == 0);
        if (at_sign && i > bytes / 2 && depth <= least) {
            least = depth;
            best = i;
        }
    }
    return best;
}

void page_add_within(page *p, ink ink, int indent, int hang, int columns,
                     const char *utf8)
{
    text safe = {0};
    display_add(&safe, utf8, p->ascii);
    const char *s = safe.bytes;
    do {
        size_t bytes = break_in(s, columns - indent, ink);
        page_push(
            p, ink,
            text_format("%*s%.*s", bytes ? indent : 0, "", (int)bytes, s));
        s += bytes;
        s += *s == '\n' ? 1 : strspn(s, " ");
        indent += hang;
        hang = 0;
    } while (*s);
    text_free(&safe);
}

void page_add(page *p, ink ink, int indent, int hang, const char *utf8)
{
    page_add_within(p, ink, indent, hang, p->columns, utf8);
}

void page_add_row(page *p, ink ink, const char *utf8)
{
    text safe = {0};
    display_add(&safe, utf8, p->ascii);
    page_push(p, ink, text_take(&safe));
    p->lines[p->count - 1].is_row = true;
}

void page_add_code(page *p, const char *code)
{
    for (const char *end; (end = strchr(code, '\n')); code = end + 1) {
        int indent = (int)strspn(code, " ");
        char *line =
            text_format("%.*s", (int)(end - code) - indent, code + indent);
        page_add(p, *line == '<' ? INK_FAINT : INK_FORMULA,
                 indent < p->columns / 2 ? indent : p->columns / 2, 8, line);
        free(line);
    }
    page_add(p, INK_PLAIN, 0, 0, "");
}

void page_free(page *p)
{
    for (size_t i = 0; i < p->count; i++)
        free(p->lines[i].text);
    free(p->lines);
    p->lines = NULL;
    p->count = 0;
}

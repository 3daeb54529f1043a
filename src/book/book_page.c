#include "book/book_page.h"

#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/memory.h"

/* In columns: a left side not worth a line, and a page that has little to
 * spare. */
enum { SHORT_NAME = 12, NARROW_PAGE = 70 };

static void add_spans(book_page *p, size_t offset, const char *inks,
                      size_t count)
{
    for (size_t from = 0, to = 0; from < count; from = to) {
        int kind = inks[from] & ~IS_TIE;
        while (to < count && (inks[to] & ~IS_TIE) == kind)
            to++;
        if (kind == IS_PLAIN)
            continue;
        MEMORY_GROW(p->spans, p->span_count);
        p->spans[p->span_count++] =
            (span){p->page.count - 1, offset + from, offset + to,
                   kind == IS_MATHS ? INK_FORMULA : INK_RESULT};
    }
}

/* As display_line, but at a tie only if there is no other space. */
static size_t line_of(const char *s, const char *inks, int columns)
{
    size_t bytes = display_line(s, columns), at = bytes;
    while (s[bytes] && at > 0 && (s[at] != ' ' || inks[at] & IS_TIE))
        at--;
    return at ? at : bytes;
}

/* The lead stands in the indent of the first line. */
static void add_paragraph(book_page *p, const block *b)
{
    text words = {0}, inks = {0}, margin = {0};
    int indent = b->digit;
    book_add_text(&words, &inks, b->text, p->page.ascii);
    display_add(&margin, b->lead, p->page.ascii);
    char *lead = text_take(&margin);
    for (size_t at = 0; at < words.length;) {
        const char *first = at == 0 ? lead : "";
        int gap = indent - display_columns(first) - (*first != '\0');
        size_t bytes = line_of(words.bytes + at, inks.bytes + at,
                               p->page.columns - indent + (gap < 0 ? gap : 0));
        char *line =
            text_format("%*s%s%s%.*s", gap > 0 ? gap : 0, "", first,
                        *first ? " " : "", (int)bytes, words.bytes + at);
        page_add_row(&p->page, INK_PLAIN, line);
        add_spans(p, strlen(line) - bytes, inks.bytes + at, bytes);
        free(line);
        at += bytes + strspn(words.bytes + at + bytes, " ");
        indent = b->digit + (b->kind == BLOCK_ITEM ? 4 : 0);
    }
    free(lead);
    text_free(&words);
    text_free(&inks);
}

/* How much of a formula to set before going on at an equals sign: as many
 * sides as fit, but more than a short name on its own. */
static size_t sides_of(const char *s, int columns)
{
    size_t fit = display_fit(s, columns), length = 0;
    if (!s[fit])
        return fit;
    for (const char *sign = strstr(s + 1, " = "); sign;
         sign = strstr(sign + 1, " = ")) {
        size_t at = (size_t)(sign - s);
        if ((at <= fit || !length) && display_width(s, at) > SHORT_NAME)
            length = at;
    }
    return length ? length : strlen(s);
}

static void add_formula(page *p, const char *formula, int indent, int columns)
{
    int all = p->columns;
    p->columns = columns;
    for (const char *s = formula; *s;) {
        int margin = indent + (*s == '=' ? 2 : 0);
        size_t length = sides_of(s, columns - margin);
        char *part = text_format("%.*s", (int)length, s);
        page_add(p, INK_FORMULA, margin, 4, part);
        free(part);
        s += length + (s[length] == ' ');
    }
    p->columns = all;
}

/* The number goes at the right of the last line. */
static void add_display(book_page *p, const block *b)
{
    page *lines = &p->page;
    int room = lines->columns - (*b->lead ? (int)strlen(b->lead) + 4 : 0);
    for (const char *s = b->text; *s;) {
        size_t length = strcspn(s, "\t");
        char *marked = text_format("%.*s", (int)length, s);
        text formula = {0};
        book_add_text(&formula, NULL, marked, lines->ascii);
        add_formula(lines, formula.bytes,
                    b->digit + (lines->columns < NARROW_PAGE ? 2 : 4), room);
        text_free(&formula);
        free(marked);
        s += length + (s[length] != '\0');
    }
    if (!*b->lead || !lines->count)
        return;
    page_line *last = &lines->lines[lines->count - 1];
    char *numbered =
        text_format("%s%*s(%s)", last->text,
                    room + 2 - display_columns(last->text), "", b->lead);
    free(last->text);
    last->text = numbered;
}

/* A long one is continued as a shell would have it, so that it can be copied.
 */
static void add_command(page *p, const block *b)
{
    text words = {0};
    book_add_text(&words, NULL, b->text, p->ascii);
    int indent = b->digit + 2;
    for (const char *s = words.bytes; *s; indent = b->digit + 4) {
        int room = p->columns - indent;
        size_t bytes =
            display_line(s, display_columns(s) > room ? room - 2 : room);
        size_t word = bytes;
        while (word && s[word - 1] != ' ')
            word--;
        if (word && s[word] == '-' && s[bytes] == ' ' && s[bytes + 1] != '-')
            bytes = word - 1; /* an option stays with its value */
        bool follows_cut_word = s > words.bytes && s[-1] != ' ';
        const char *ending = s[bytes] == ' ' ? " \\" : "\\";
        char *line = text_format("%*s%.*s%s", follows_cut_word ? 0 : indent, "",
                                 (int)bytes, s, s[bytes] ? ending : "");
        page_add_row(p, INK_RESULT, line);
        free(line);
        s += bytes + (s[bytes] == ' ');
    }
    text_free(&words);
}

static void add_heading(page *p, const block *b)
{
    char *title = book_unit_title(b, p->ascii);
    int width = display_columns(title) < p->columns ? display_columns(title)
                                                    : p->columns;
    text rule = {0};
    page_add(p, INK_RESULT, 0, 0, title);
    for (int i = 0; b->kind == BLOCK_UNIT && i < width; i++)
        text_add(&rule, b->digit == PLACE_SECTION ? "─" : "=");
    if (rule.length)
        page_add_row(p, INK_FAINT, rule.bytes);
    text_free(&rule);
    free(title);
}

static void add_code(book_page *p, const block *b)
{
    text words = {0};
    if (b->kind == BLOCK_CHUNK)
        text_add(&words, p->with_code ? "⟨" : "[C code: ");
    book_add_text(&words, NULL, b->text, p->page.ascii);
    if (b->kind == BLOCK_CHUNK)
        text_add(&words, p->with_code ? "⟩≡" : "]");
    int indent = (int)strspn(words.bytes, " "), most = p->page.columns / 3;
    page_add(&p->page, b->kind == BLOCK_CODE ? INK_FORMULA : INK_FAINT,
             indent < most ? indent : most, 8, words.bytes + indent);
    text_free(&words);
}

static bool is_shown(const book_page *p, const block *b)
{
    if (b->kind == BLOCK_CODE)
        return p->with_code;
    return b->kind != BLOCK_PLACE && b->kind != BLOCK_TERM &&
           b->kind != BLOCK_ROW && b->kind != BLOCK_RULE;
}

static bool is_set_apart(const book_page *p, char before, char kind)
{
    if (kind == BLOCK_CODE || kind == BLOCK_COMMAND || !before)
        return false;
    return kind != before || !(kind == BLOCK_ITEM || kind == BLOCK_WORKED ||
                               (kind == BLOCK_CHUNK && !p->with_code));
}

static void add_block(book_page *p, const block *b)
{
    switch (b->kind) {
    case BLOCK_UNIT:
    case BLOCK_HEADING:
        add_heading(&p->page, b);
        break;
    case BLOCK_DISPLAY:
    case BLOCK_WORKED:
        add_display(p, b);
        break;
    case BLOCK_COMMAND:
        add_command(&p->page, b);
        break;
    case BLOCK_CHUNK:
    case BLOCK_CODE:
        add_code(p, b);
        break;
    case BLOCK_TABLE:
        book_table_set(&p->page, b);
        break;
    default:
        add_paragraph(p, b);
    }
}

void book_page_set(book_page *p, const block *first, const block *end)
{
    char before = 0;
    p->starts = memory_zeroed((size_t)(end - first) + 1, sizeof *p->starts);
    for (const block *b = first; b < end; b++) {
        if (is_shown(p, b) && is_set_apart(p, before, b->kind))
            page_add_row(&p->page, INK_PLAIN, "");
        p->starts[b - first] = p->page.count;
        if (is_shown(p, b)) {
            add_block(p, b);
            before = b->kind;
        }
    }
}

void book_page_free(book_page *p)
{
    page_free(&p->page);
    free(p->spans);
    free(p->starts);
    p->spans = NULL;
    p->starts = NULL;
    p->span_count = 0;
}

/* The book, a chapter at a time. */
#include <stdlib.h>
#include <string.h>

#include "book/book_page.h"
#include "sheet/book_equations.h"
#include "support/display.h"
#include "support/memory.h"
#include "tui/book_screen.h"
#include "tui/screen.h"

enum { WIDEST = 86 };

typedef struct studying {
    book book;
    const block *chapter, *end;
    book_page set;       /* the chapter; its starts are NULL until it is set */
    const block *wanted; /* to be put at the top, or NULL */
    int scroll;
} studying;

static const char keys[] =
    "Esc back  Space more  ←→ section  / find  c code  ↑↓ scroll  ";

/* The block that the top line belongs to. */
static const block *at_top(const studying *s)
{
    const block *at = s->chapter;
    if (s->wanted)
        return s->wanted;
    while (at + 1 < s->end &&
           (int)s->set.starts[at + 1 - s->chapter] <= s->scroll)
        at++;
    return at;
}

static void go_to(studying *s, const block *at)
{
    book_page_free(&s->set);
    s->chapter = book_chapter_of(&s->book, at);
    s->end = book_unit_end(s->chapter);
    s->wanted = at;
}

/* Blank lines at the end let the last section come to the top. */
static area set_page(studying *s)
{
    area body = frame_room(keys);
    page empty = terminal_page(body);
    empty.columns = empty.columns > WIDEST ? WIDEST : empty.columns;
    if (s->set.starts && s->set.page.columns != empty.columns)
        go_to(s, at_top(s));
    if (!s->set.starts) {
        s->set.page = empty;
        book_page_set(&s->set, s->chapter, s->end);
    }
    size_t last =
        s->set.starts[book_unit_of(&s->book, s->end - 1) - s->chapter];
    while (s->set.page.count < last + (size_t)body.rows)
        page_add_row(&s->set.page, INK_PLAIN, "");
    if (s->wanted)
        s->scroll = (int)s->set.starts[s->wanted - s->chapter];
    s->wanted = NULL;
    int most = (int)s->set.page.count - body.rows;
    s->scroll = terminal_within(s->scroll, most);
    return body;
}

static void draw_spans(const studying *s, area body)
{
    for (size_t i = 0; i < s->set.span_count; i++) {
        const span *at = &s->set.spans[i];
        const char *line = s->set.page.lines[at->line].text;
        int row = (int)at->line - s->scroll;
        if (row >= 0 && row < body.rows && !overflow_seen())
            draw_text(body.top + row, body.left + display_width(line, at->from),
                      display_width(line + at->from, at->to - at->from),
                      (style)at->ink, line + at->from);
    }
}

static void draw(void *self)
{
    studying *s = self;
    area body = set_page(s);
    const block *unit = book_unit_of(&s->book, at_top(s));
    char *title = book_unit_title(s->chapter, s->set.page.ascii),
         *place = text_format("book %s", unit->lead);
    draw_frame(title, place, keys);
    draw_page(body, &s->set.page, &s->scroll);
    draw_spans(s, body);
    free(title);
    free(place);
}

static void go_by_unit(studying *s, int direction)
{
    const block *top = at_top(s), *at = book_unit_of(&s->book, top);
    if (direction > 0) {
        at++;
        while (at->kind && at->kind != BLOCK_UNIT)
            at++;
    } else if (at > s->book.blocks &&
               s->scroll <= (int)s->set.starts[at - s->chapter]) {
        at = book_unit_of(&s->book, at - 1);
    }
    if (at->kind)
        go_to(s, at);
}

typedef struct finding {
    const book *book;
    const block **units;
    text typed; /* what `numbered` was looked up for */
    const block *numbered;
} finding;

static bool matches(size_t index, const char *typed, void *context)
{
    finding *f = context;
    const block *unit = f->units[index];
    if (strcmp(text_string(&f->typed), typed) != 0) {
        text_clear(&f->typed);
        text_add(&f->typed, typed);
        f->numbered = strlen(typed) > 1 ? book_find(f->book, typed) : NULL;
    }
    if (!f->numbered)
        return book_unit_relevance(unit, typed) != ABSENT;
    const block *holder = book_unit_of(f->book, f->numbered);
    return unit >= holder && unit < book_unit_end(holder);
}

static void find(studying *s)
{
    finding f = {&s->book, .units = NULL};
    menu m = {"The book's contents", "A section, an equation, or any words",
              .matches = matches, .context = &f};
    const block *here = book_unit_of(&s->book, at_top(s));
    for (const block *at = s->book.blocks; at->kind; at++) {
        if (at->kind != BLOCK_UNIT)
            continue;
        char *title = book_unit_title(at, s->set.page.ascii);
        m.chosen = at == here ? (int)m.count : m.chosen;
        MEMORY_GROW(f.units, m.count);
        f.units[m.count] = at;
        menu_add(&m, "%s%s", at->digit == PLACE_SECTION ? "  " : "", title);
        free(title);
    }
    int chosen = menu_run(&m);
    if (chosen >= 0 && f.units)
        go_to(s, f.numbered &&
                         book_unit_of(&s->book, f.numbered) == f.units[chosen]
                     ? f.numbered
                     : f.units[chosen]);
    free(f.units);
    text_free(&f.typed);
}

static bool key(void *self, int key)
{
    studying *s = self;
    area body = set_page(s);
    bool onwards = key == ' ' || key == PRESS_PAGE_DOWN;
    if (onwards && s->scroll + body.rows >= (int)s->set.page.count &&
        s->end->kind) {
        go_to(s, s->end);
    } else if (key == PRESS_RIGHT || key == PRESS_LEFT) {
        go_by_unit(s, key == PRESS_RIGHT ? 1 : -1);
    } else if (key == PRESS_HOME || key == PRESS_END) {
        s->scroll = key == PRESS_HOME ? 0 : (int)s->set.page.count;
    } else if (key == 'c') {
        s->set.with_code = !s->set.with_code;
        go_to(s, at_top(s));
    } else if (key == '/') {
        find(s);
    } else {
        terminal_scroll(onwards ? PRESS_PAGE_DOWN : key, body.rows, &s->scroll);
    }
    return key != PRESS_ESCAPE && key != 'q' && key != 'b';
}

static const char *section_number(const char *label)
{
    size_t count;
    const equation *all = book_equations(&count);
    for (size_t i = 0; i < count; i++)
        if (strcmp(all[i].label, label) == 0)
            return all[i].section->number;
    return book_number_of(label);
}

void book_screen(const char *label)
{
    const char *number = section_number(label);
    studying s = {0};
    book_open(&s.book);
    const block *found = number ? book_find(&s.book, number) : NULL;
    go_to(&s, found ? found : s.book.blocks);
    screen_run(&(screen){draw, key, NULL, &s});
    book_page_free(&s.set);
    book_close(&s.book);
}

bool book_screen_cited(const char *words)
{
    const char *at = words ? strstr(words, "{book") : NULL;
    if (!at)
        return false;
    at += strlen("{book");
    at += strspn(at, " \n");
    char *label = text_format("%.*s", (int)strcspn(at, "}"), at);
    book_screen(label);
    free(label);
    return true;
}

/* eoslab book */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "book/book_page.h"
#include "cli/commands.h"
#include "cli/output.h"
#include "support/display.h"
#include "support/palette.h"

enum { NARROWEST = 40 };

/* The terminal's width, also when the output goes to a pager. */
static page fitting_page(void)
{
    page p = print_new_page();
    struct winsize size = {0};
    const char *said = getenv("COLUMNS");
    long columns = said ? strtol(said, NULL, 10) : 0;
    if (columns <= 0 && (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 ||
                         ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0))
        columns = size.ws_col;
    if (columns > 0 && columns <= p.columns)
        p.columns = (int)(columns < NARROWEST ? NARROWEST : columns) - 1;
    return p;
}

static void print_inked(ink ink, const char *s, size_t bytes)
{
    if (ink == INK_FORMULA && bytes)
        palette_print(HUE_BLUE, palette_of_output());
    printf("%s%.*s%s", ink == INK_RESULT && bytes ? "\033[1m" : "", (int)bytes,
           s,
           (ink == INK_FORMULA || ink == INK_RESULT) && bytes ? "\033[0m" : "");
}

static void print_blocks(const block *first, const block *end, bool with_code)
{
    book_page p = {fitting_page(), with_code, .spans = NULL};
    bool inked = palette_of_output() > 0;
    book_page_set(&p, first, end);
    for (size_t i = 0, k = 0; inked && i < p.page.count; i++) {
        const page_line *line = &p.page.lines[i];
        size_t at = 0;
        for (; k < p.span_count && p.spans[k].line == i; k++) {
            const span *s = &p.spans[k];
            print_inked(line->ink, line->text + at, s->from - at);
            print_inked(s->ink, line->text + s->from, s->to - s->from);
            at = s->to;
        }
        print_inked(line->ink, line->text + at, strlen(line->text + at));
        putchar('\n');
    }
    if (!inked)
        print_page(&p.page);
    book_page_free(&p);
}

/* Prints and frees it. */
static void print_remark(char *remark)
{
    page p = fitting_page();
    page_add(&p, INK_PLAIN, 0, 0, remark);
    print_page(&p);
    free(remark);
}

static void print_entry(const block *unit, int indent)
{
    page p = fitting_page();
    text line = {0};
    text_addf(&line, "%s%-*s  ",
              unit->digit == PLACE_PART && *unit->lead ? "Part " : "",
              unit->digit == PLACE_APPENDIX ? (int)strlen("bibliography") : 0,
              unit->lead);
    int hang = (int)line.length;
    book_add_text(&line, NULL, unit->text, p.ascii);
    page_add(&p, INK_PLAIN, indent, hang, line.bytes + strspn(line.bytes, " "));
    print_page(&p);
    text_free(&line);
}

static int indent_of(const block *unit)
{
    if (unit->digit == PLACE_PART)
        return 0;
    return unit->digit == PLACE_SECTION ? 4 : 2;
}

static void print_contents(const block *from, bool one_part)
{
    for (const block *at = from; at->kind; at++) {
        if (at->kind != BLOCK_UNIT || book_unit_closes_chapter(at))
            continue;
        if (at->digit == PLACE_PART && one_part)
            return;
        if (at->digit == PLACE_PART)
            putchar('\n');
        print_entry(at, indent_of(at));
    }
}

static void print_next(const block *end, bool has_code)
{
    while (end->kind && (end->kind != BLOCK_UNIT || !*end->lead))
        end++;
    text remark = {0};
    text_add(&remark, has_code ? "Add --all to see the C code. " : "");
    if (end->kind)
        text_addf(&remark, "Next: eoslab book %s", end->lead);
    if (end->kind && book_unit_closes_chapter(end))
        text_addf(&remark, " %s", end->text);
    if (remark.length)
        print_remark(text_format("\n%s", remark.bytes));
    text_free(&remark);
}

/* An equation with a section's number is easily taken for it. */
static void print_namesake(const book *b, const block *section)
{
    char *key = text_format("equation %s", section->lead);
    const block *equation = book_find(b, key);
    if (equation && book_unit_of(b, equation) != section)
        print_remark(text_format("\nFor the equation (%s): eoslab book eq %s",
                                 section->lead, section->lead));
    free(key);
}

static void print_place(const book *b, const block *found, bool with_code)
{
    const block *unit = book_unit_of(b, found), *end = book_unit_end(unit);
    bool has_code = false;
    if (found->kind == BLOCK_PLACE && found->digit == PLACE_EQUATION) {
        print_blocks(found + 1, found + 2, false);
        print_remark(text_format("\nEquation %s comes from this %s.",
                                 found->lead,
                                 book_place_name((place_kind)unit->digit)));
        putchar('\n');
    }
    print_blocks(unit, end, with_code);
    if (unit->digit == PLACE_PART) {
        putchar('\n');
        print_contents(end, true);
    }
    if (found == unit && unit->digit == PLACE_SECTION)
        print_namesake(b, unit);
    for (const block *at = unit; at < end; at++)
        has_code |= at->kind == BLOCK_CHUNK && !with_code;
    print_next(end, has_code);
}

/* Adds to *all the number of units that it lists. */
static void print_found(const book *b, const char *words, relevance r,
                        size_t *all)
{
    size_t before = *all;
    for (const block *at = b->blocks; at->kind; at++) {
        if (at->kind != BLOCK_UNIT || book_unit_relevance(at, words) != r)
            continue;
        if (*all == before)
            print_remark(
                text_format("%s\"%.80s\" is %s:", before ? "\n" : "", words,
                            r == SUBJECT ? "a subject of" : "mentioned in"));
        print_entry(at, 2);
        ++*all;
    }
}

static bool print_search(const book *b, const char *words)
{
    size_t all = 0;
    print_found(b, words, SUBJECT, &all);
    print_found(b, words, MENTIONED, &all);
    if (all)
        print_remark(text_format("\nTo read one: eoslab book NUMBER"));
    return all > 0;
}

/* A number that the book lacks is a mistake, and not words to look for. */
static bool is_number(const char *s)
{
    s += isalpha((unsigned char)*s) != 0;
    return !s[strspn(s, "0123456789.-")];
}

bool command_book(request *r, failure *why)
{
    char *typed = request_words(r, 0);
    book_key key = book_key_read(typed);
    book b;
    book_open(&b);
    const block *found = book_find(&b, typed);
    bool ok = true;
    if (!typed[strspn(typed, " ")]) {
        print_text("Cubic Equations of State\n\n");
        print_contents(b.blocks, false);
        print_remark(text_format(
            "\nAfter `eoslab book`, give a number or name from this list, an "
            "equation such as 5-10 or eq A2.1, or words to look for."));
    } else if (found) {
        print_place(&b, found, r->value[OPT_ALL] != NULL);
    } else if (is_number(key.number)) {
        ok = failure_set(why, FAILURE_BAD_INPUT,
                         "the book has no %s \"%.80s\"; `eoslab book` lists "
                         "its contents",
                         book_place_name(key.kind), key.number);
    } else if (!print_search(&b, typed)) {
        ok = failure_set(why, FAILURE_BAD_INPUT,
                         "nothing in the book is called, or mentions, "
                         "\"%.80s\"; `eoslab book` lists its contents",
                         typed);
    }
    if (ok && !found)
        request_note_unused(r, OPT_ALL, "only a section has code");
    book_close(&b);
    free(typed);
    return ok;
}

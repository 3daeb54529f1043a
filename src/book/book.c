#include "book/book.h"

#include <stdlib.h>
#include <string.h>

#include "support/display.h"
#include "support/memory.h"
#include "support/names.h"

/* One string and no pointers, so it costs nothing until it is opened. */
static const char contents[] =
#include "book-text.inc"
    ;

void book_open(book *b)
{
    size_t count = 0;
    for (const char *s = contents; (s = strchr(s, '\n')); s++)
        count++;
    b->blocks = memory_zeroed(count + 1, sizeof *b->blocks);
    b->storage = memory_copy_string(contents);
    char *s = b->storage;
    for (size_t i = 0; i < count; i++) {
        char *tab = s + strcspn(s, "\t"), *end = tab + strcspn(tab, "\n");
        *tab = *end = '\0';
        b->blocks[i] = (block){s[0], s[1] - '0', s + 2, tab + 1};
        s = end + 1;
    }
}

void book_close(book *b)
{
    free(b->blocks);
    free(b->storage);
}

static int ink_of(char notation, int strong)
{
    if (notation)
        return IS_MATHS;
    return strong ? IS_STRONG : IS_PLAIN;
}

void book_add_text(text *out, text *inks, const char *marked, bool ascii)
{
    int strong = 0;
    char notation = 0; /* the mark that began it */
    text_add(out, "");
    for (const char *s = marked; *s;) {
        size_t length = 0, from = out->length;
        while ((unsigned char)s[length] >= '\t')
            length++;
        char *run = text_format("%.*s", (int)length, s), mark = s[length];
        bool shown = notation != (ascii ? MARK_MATHS : MARK_ASCII);
        if (shown)
            display_add(out, run, ascii);
        if (shown && mark == MARK_TIE)
            text_add(out, " ");
        for (size_t i = from; inks && i < out->length; i++) {
            bool is_tie = mark == MARK_TIE && i + 1 == out->length;
            text_addf(inks, "%c",
                      ink_of(notation, strong) + (is_tie ? IS_TIE : 0));
        }
        strong += (mark == MARK_STRONG) - (mark == MARK_STRONG_END);
        if (mark == MARK_MATHS || mark == MARK_ASCII)
            notation = mark;
        else if (mark == MARK_MATHS_END)
            notation = 0;
        s += length + (mark != '\0');
        free(run);
    }
}

char *book_unit_title(const block *unit, bool ascii)
{
    text title = {0};
    if (*unit->lead && unit->digit != PLACE_APPENDIX)
        text_addf(&title, "%s%s  ", unit->digit == PLACE_PART ? "Part " : "",
                  unit->lead);
    book_add_text(&title, NULL, unit->text, ascii);
    return text_take(&title);
}

/* In either notation, so that both "phi" and "φ" find φ. */
static bool text_passes(const block *at,
                        bool (*test)(const char *, const char *),
                        const char *words)
{
    bool passes = false;
    for (int ascii = 0; ascii < 2 && !passes; ascii++) {
        text plain = {0};
        book_add_text(&plain, NULL, at->text, ascii);
        passes = test(plain.bytes, words);
        text_free(&plain);
    }
    return passes;
}

static bool has_title(const block *unit, const char *typed)
{
    char *title = book_unit_title(unit, true);
    bool has =
        names_match(title, typed) || text_passes(unit, names_match, typed);
    free(title);
    return has;
}

const block *book_find(const book *b, const char *typed)
{
    book_key key = book_key_read(typed);
    const block *numbered = NULL, *titled = NULL;
    size_t titles = 0;
    for (const block *at = b->blocks; at->kind; at++) {
        if ((at->kind == BLOCK_UNIT || at->kind == BLOCK_PLACE) &&
            book_key_names(&key, (place_kind)at->digit, at->lead) &&
            (!numbered || at->digit < numbered->digit))
            numbered = at;
        if (at->kind == BLOCK_UNIT && has_title(at, typed)) {
            titled = at;
            titles++;
        }
    }
    if (numbered)
        return numbered;
    return titles == 1 ? titled : NULL;
}

const block *book_unit_of(const book *b, const block *at)
{
    while (at > b->blocks && at->kind != BLOCK_UNIT)
        at--;
    return at;
}

const block *book_chapter_of(const book *b, const block *at)
{
    while (at > b->blocks &&
           (at->kind != BLOCK_UNIT || at->digit == PLACE_SECTION))
        at--;
    return at;
}

const block *book_unit_end(const block *unit)
{
    const block *at = unit + 1;
    while (at->kind &&
           (at->kind != BLOCK_UNIT ||
            (at->digit == PLACE_SECTION && unit->digit != PLACE_SECTION)))
        at++;
    return at;
}

bool book_unit_closes_chapter(const block *unit)
{
    return unit->digit == PLACE_SECTION && !strchr(unit->lead, '.');
}

relevance book_unit_relevance(const block *unit, const char *words)
{
    relevance found = ABSENT;
    for (const block *at = unit;
         at == unit || (at->kind && at->kind != BLOCK_UNIT); at++) {
        bool names_subject = at == unit || at->kind == BLOCK_TERM;
        if ((names_subject || !found) && text_passes(at, name_contains, words))
            found = names_subject ? SUBJECT : MENTIONED;
    }
    return found;
}

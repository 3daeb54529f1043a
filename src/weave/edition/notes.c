#include "weave/edition/notes.h"

#include <stdlib.h>
#include <string.h>

#include "support/lines.h"
#include "support/memory.h"
#include "support/names.h"
#include "support/words.h"

enum { MOST_NOTES = 2000, LONGEST_NOTE = 20000 };

static bool begin_note(notes *n, const source *s, char **line, long number,
                       failure *why)
{
    char *typed = *line, *end = typed + strcspn(typed, ":=");
    if (!*end)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "a note starts with a number and a colon, like "
                           "\"5-10: your words\", and goes on in lines that "
                           "are indented");
    *end = '\0';
    *line = end + 1;
    book_key key = book_key_read(string_trim(typed));
    const source_place *place = source_place_keyed(s, &key);
    if (!place)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "the book has no %s \"%.48s\"; `eoslab book` lists "
                           "the sections%s",
                           book_place_name(key.kind), key.number,
                           strchr(key.number, ' ')
                               ? ". If this line goes on with the note above, "
                                 "indent it"
                               : "");
    if (place->kind > PLACE_EQUATION)
        return failure_set(
            why, FAILURE_BAD_INPUT,
            "%s is %s %s; a note goes with an equation or a "
            "section",
            place->number,
            place->kind == PLACE_EXAMPLE || place->kind == PLACE_EXERCISE ? "an"
                                                                          : "a",
            book_place_name(place->kind));
    if (n->count == MOST_NOTES)
        return failure_set(why, FAILURE_BAD_INPUT,
                           "there are more than %d notes", MOST_NOTES);
    MEMORY_GROW(n->all, n->count);
    n->all[n->count++] = (note){place, number, {0}};
    return true;
}

/* An empty line parts paragraphs, and so does the dash of a list. */
static bool add_words(note *to, const char *line, failure *why)
{
    text *words = &to->words;
    bool parts = !*line || string_starts_with(line, "- ");
    if (words->length && words->bytes[words->length - 1] != '\n')
        text_add(words, parts ? "\n" : " ");
    text_add(words, line);
    return words->length <= LONGEST_NOTE ||
           failure_set(why, FAILURE_BAD_INPUT,
                       "this note is longer than %d characters; divide it",
                       LONGEST_NOTE);
}

static bool read_line(notes *n, const source *s, char *line, long number,
                      failure *why)
{
    if (*line == '#')
        return true;
    bool indented =
        *line == '\t' || *line == ' ' || string_starts_with(line, "\u00A0");
    line = string_trim(line);
    if (!*line && !n->count)
        return true;
    if (((*line && !indented) || !n->count) &&
        !begin_note(n, s, &line, number, why))
        return false;
    return add_words(&n->all[n->count - 1], string_trim(line), why);
}

bool notes_read(notes *n, const char *path, const source *s, failure *why)
{
    lines in;
    text line = {0};
    *n = (notes){.path = path};
    if (!lines_open(&in, path, why))
        return false;
    bool ok = true;
    while (ok && lines_next(&in, &line, why)) {
        text_add(&line, "");
        ok = read_line(n, s, line.bytes, in.number, why) ||
             failure_set(why, why->kind, "%s:%ld: %s", path, in.number,
                         why->message);
    }
    ok = ok && !in.failed;
    for (size_t i = 0; ok && i < n->count; i++)
        if (n->all[i].words.length == 0)
            ok = failure_set(why, FAILURE_BAD_INPUT,
                             "%s:%ld: the note on %s has no words", path,
                             n->all[i].line, n->all[i].place->number);
    lines_close(&in);
    text_free(&line);
    return ok;
}

void notes_free(notes *n)
{
    for (size_t i = 0; i < n->count; i++)
        text_free(&n->all[i].words);
    free(n->all);
}

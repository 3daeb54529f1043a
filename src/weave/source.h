/* The book's source, line by line in the reader's order, with everything that
 * LaTeX would number. The editions and the terminal book are made from it. */
#ifndef WEAVE_SOURCE_H
#define WEAVE_SOURCE_H

#include "book/key.h"
#include "support/failure.h"
#include "support/text.h"

typedef enum line_role {
    ROLE_FRAME, /* the first file, and any \input */
    ROLE_PROSE,
    ROLE_MARKER, /* the \begin or \end of `program` or `extra` */
    ROLE_CHUNK,  /* <<name>>= */
    ROLE_CODE,
    ROLE_CHUNK_END,
    ROLE_HIDDEN /* \interface, and the rest of its file */
} line_role;

/* The environments that an edition may leave out. */
enum {
    IN_PROGRAM = 1,
    IN_EXTRA = 2,
    IN_EXERCISES = 4,
    IN_SUMMARY = 8,
    IN_PITFALL = 16,
    IN_EXAMPLE = 32
};

enum { NOWHERE = -1 };

typedef struct source_line {
    const char *file;
    long number;
    char *text;
    line_role role;
    unsigned within;
    /* Places: the one that starts on this line, and those that it is in. */
    int starts, part, chapter;
} source_line;

typedef struct source_place {
    place_kind kind;
    char number[48];
    int count; /* LaTeX's counter; 0 if it has none */
    size_t line;
} source_place;

typedef struct source_label {
    char *name;
    int place;
    size_t line;
} source_label;

typedef struct source {
    source_line *lines;
    source_place *places;
    source_label *labels;
    size_t line_count, place_count, label_count;
} source;

/* The first path is the frame. \input{NAME} stands for the path that ends in
 * /NAME.tex, and \input{chapters} for all that end in .nw. */
bool source_read(source *s, char *const *paths, size_t count, failure *why);
void source_free(source *s);

/* NULL if there is none. */
const source_label *source_label_named(const source *s, const char *name);
const source_place *source_place_keyed(const source *s, const book_key *key);

/* What stands between the next `opener` and its `closer`, for the caller to
 * free; *at moves past it. NULL if there is no more. */
char *source_next_between(const char **at, const char *opener,
                          const char *closer);

#endif

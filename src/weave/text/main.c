/* book-text OUT FAULTS MACROS VALUES SOURCE...: writes the terminal book as a C
 * string. What it does not understand is listed in FAULTS, where a test finds
 * it, so that a slip in the prose never stops the program being built. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/file.h"
#include "weave/text/converter.h"

enum { LARGEST_FILE = 16 << 20 };

static bool read_definitions(converter *c, const char *path, failure *why)
{
    text latex = {0};
    bool ok = file_read(path, LARGEST_FILE, &latex, why);
    converter_run(c, text_string(&latex));
    text_free(&latex);
    return ok;
}

/* A citation comes before its \bibitem[Soave 1972]{key}. */
static void define_citations(converter *c)
{
    for (size_t i = 0; i < c->source->line_count; i++) {
        const char *at = c->source->lines[i].text;
        char *name = source_next_between(&at, "\\bibitem[", "]"),
             *key = name ? source_next_between(&at, "{", "}") : NULL;
        if (key)
            macro_define(c, "citation", key, (definition){.body = name});
        else
            free(name);
        free(key);
    }
}

/* All the prose as one string, with a line for each of the source's. */
static char *make_script(const source *s)
{
    text script = {0};
    for (size_t i = 0; i < s->line_count; i++) {
        const source_line *line = &s->lines[i];
        if (line->starts != NOWHERE)
            text_addf(&script, "\\@place{%d}", line->starts);
        if (line->role == ROLE_CHUNK)
            text_addf(&script, "\\@chunk{%zu}", i);
        text_addf(&script, "%s\n", line->role == ROLE_PROSE ? line->text : "%");
    }
    return text_take(&script);
}

static bool write_string(const char *path, const char *bytes, failure *why)
{
    text c = {0};
    text_add(&c, "\"");
    for (const unsigned char *s = (const unsigned char *)bytes; *s; s++) {
        if (*s == '\n')
            text_add(&c, "\\n\"\n\"");
        else if (*s < ' ' || *s > '~' || strchr("\"\\?", *s))
            text_addf(&c, "\\%03o", *s);
        else
            text_add_bytes(&c, s, 1);
    }
    text_add(&c, "\"\n");
    bool ok = file_replace(path, c.bytes, c.length, why);
    text_free(&c);
    return ok;
}

static void converter_free(converter *c)
{
    for (size_t i = 0; i < c->definition_count; i++) {
        free(c->definitions[i].key);
        free(c->definitions[i].body);
        free(c->definitions[i].optional);
    }
    free(c->definitions);
    text_free(&c->out);
    text_free(&c->faults);
    text_free(&c->lead);
    text_free(&c->words);
    text_free(&c->saved);
}

int main(int argc, char **argv)
{
    if (argc < 6) {
        fputs("usage: book-text OUT FAULTS MACROS VALUES SOURCE...\n", stderr);
        return FAILURE_BAD_INPUT;
    }
    source s;
    failure why = {0};
    converter c = {&s, .place = NOWHERE};
    bool ok = source_read(&s, argv + 5, (size_t)argc - 5, &why) &&
              read_definitions(&c, argv[4], &why) &&
              read_definitions(&c, argv[3], &why);
    char *script = make_script(&s);
    define_citations(&c);
    c.script = script;
    converter_run(&c, script);
    block_end(&c);
    ok = ok && write_string(argv[1], text_string(&c.out), &why) &&
         file_replace(argv[2], text_string(&c.faults), c.faults.length, &why);
    if (!ok)
        fprintf(stderr, "book-text: %s\n", why.message);
    free(script);
    converter_free(&c);
    source_free(&s);
    return ok ? 0 : (int)why.kind;
}

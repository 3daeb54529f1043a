/* Writing the blocks. */
#include <string.h>

#include "weave/text/converter.h"

void block_whole(converter *c, char kind, int digit, const char *lead,
                 const char *words)
{
    text_addf(&c->out, "%c%c%s\t%s\n", kind, '0' + digit, lead, words);
}

void block_end(converter *c)
{
    text *words = &c->words;
    while (words->length && words->bytes[words->length - 1] == ' ')
        words->bytes[--words->length] = '\0';
    if (c->kind && (words->length || c->lead.length))
        block_whole(c, c->kind, c->digit, text_string(&c->lead),
                    text_string(words));
    c->kind = 0;
    text_clear(&c->lead);
    text_clear(words);
}

void block_begin(converter *c, char kind, const char *lead)
{
    block_end(c);
    c->kind = kind;
    c->digit = c->indent;
    text_add(&c->lead, lead);
}

void block_add_words(converter *c, const char *words)
{
    if (!c->kind)
        block_begin(c, c->in_table ? BLOCK_ROW : BLOCK_PARAGRAPH, "");
    text_add(&c->words, words);
}

void block_add_mark(converter *c, char mark)
{
    block_add_words(c, (char[]){mark, '\0'});
}

void block_add_space(converter *c)
{
    size_t length = c->words.length;
    if (length && !strchr(" \t", c->words.bytes[length - 1]))
        block_add_words(c, " ");
}

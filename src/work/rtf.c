#include "work/rtf.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "support/lines.h"
#include "support/memory.h"

enum { DEEPEST_GROUP = 64 };

typedef struct rtf_group {
    bool hidden, struck, raised;
    long stand_ins; /* how many characters follow \uN, for older readers */
} rtf_group;

typedef struct rtf_reader {
    rtf_group groups[DEEPEST_GROUP], *now;
    long to_skip;
    bool was_raised;
    text *out;
} rtf_reader;

/* A superscript gains a ^, so that 10 to the -4 is not read as 10 - 4. */
static void put(rtf_reader *r, long code)
{
    utf8proc_uint8_t bytes[4];
    if (r->to_skip > 0) {
        r->to_skip--;
        return;
    }
    if (r->now->hidden || (r->now->struck && code != '\n') || code <= 0)
        return;
    if (r->now->raised && !r->was_raised && code > ' ')
        text_add(r->out, "^");
    r->was_raised = r->now->raised;
    code = code > 0xFFFF || code >> 11 == 0xD800 >> 11 ? '?' : code;
    text_add_bytes(r->out, bytes,
                   (size_t)utf8proc_encode_char((int32_t)code, bytes));
}

static long from_code_page(long byte)
{
    int32_t code = lines_from_windows_1252((unsigned char)byte);
    return code < 0 ? '?' : code;
}

static void obey(rtf_reader *r, const char *word, long number)
{
    static const char *const hidden[] = {"fonttbl", "colortbl", "stylesheet",
                                         "info",    "pict",     "header",
                                         "footer",  "deleted"};
    static const struct {
        const char *word;
        char character;
    } characters[] = {{"par", '\n'},      {"line", '\n'},    {"row", '\n'},
                      {"tab", ' '},       {"cell", ' '},     {"endash", '-'},
                      {"emdash", '-'},    {"lquote", '\''},  {"rquote", '\''},
                      {"ldblquote", '"'}, {"rdblquote", '"'}};
    for (size_t i = 0; i < COUNT_OF(hidden); i++)
        r->now->hidden |= strcmp(word, hidden[i]) == 0;
    for (size_t i = 0; i < COUNT_OF(characters); i++)
        if (strcmp(word, characters[i].word) == 0)
            put(r, characters[i].character);
    if (strcmp(word, "u") == 0) {
        r->to_skip = 0;
        put(r, number < 0 ? number + 0x10000 : number);
        r->to_skip = r->now->stand_ins;
    } else if (strcmp(word, "uc") == 0) {
        r->now->stand_ins = number;
    } else if (strcmp(word, "strike") == 0) {
        r->now->struck = number != 0;
    } else if (strcmp(word, "super") == 0) {
        r->now->raised = true;
    } else if (strcmp(word, "nosupersub") == 0 || strcmp(word, "plain") == 0) {
        r->now->raised = false;
    }
}

/* `s` is just after a backslash. Returns where the text goes on. */
static const char *read_control(rtf_reader *r, const char *s)
{
    char word[32] = "", *end;
    if (*s == '\'' && isxdigit((unsigned char)s[1]) &&
        isxdigit((unsigned char)s[2])) {
        put(r, from_code_page(strtol((char[]){s[1], s[2], 0}, NULL, 16)));
        return s + 3;
    }
    if (!isalpha((unsigned char)*s)) {
        r->now->hidden |= *s == '*';
        if (*s && strchr("\\{}\r\n~_", *s))
            put(r, *s == '\r' ? '\n' : *s == '~' ? ' ' : *s == '_' ? '-' : *s);
        return s + (*s != '\0');
    }
    for (size_t length = 0; isalpha((unsigned char)*s); s++)
        if (length + 1 < sizeof word)
            word[length++] = *s;
    long number = 1;
    if (isdigit((unsigned char)s[*s == '-'])) {
        number = strtol(s, &end, 10);
        s = end;
    }
    obey(r, word, number);
    return s + (*s == ' ');
}

void rtf_to_text(const char *rtf, text *out)
{
    rtf_reader r = {.groups = {{.stand_ins = 1}}, .out = out};
    r.now = r.groups;
    text_add(out, "");
    for (const char *s = rtf; *s;) {
        unsigned char c = (unsigned char)*s++;
        if (c == '{' && r.now + 1 == r.groups + DEEPEST_GROUP)
            return;
        if (c == '{') {
            r.now[1] = r.now[0];
            r.now++;
        } else if (c == '}') {
            r.now -= r.now > r.groups;
        } else if (c == '\\') {
            s = read_control(&r, s);
        } else if (c >= 0x80 &&
                   !r.now->hidden) { /* the line reader decodes it */
            text_add_bytes(out, &c, 1);
        } else if (c != '\n' && c != '\r') {
            put(&r, c);
        }
    }
}
